package cems.study.internal.backcast;

import cems.calibrate.Backcast;
import cems.calibrate.FleetMember;
import cems.calibrate.LearningOptions;
import cems.ingest.BadInputException;
import cems.ingest.DateRange;
import cems.ingest.Store;
import cems.ingest.internal.table.NamedRow;
import cems.model.Case;
import cems.model.Unit;
import cems.study.Settings;
import cems.study.internal.cases.CaseReader;
import cems.study.internal.settings.CaseKeys;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What a backcast scores: a fleet, whose behaviour it learns, or a case folder as it stands.
 */
public record Subject(Backcast backcast, LearningOptions learning, boolean isFolder) {
    private static final int WEEK = 168;
    private static final int MOST_HOURS = 10 * 8784;
    private static final String PRICE = "price_per_mwh";
    private static final String OUTAGES = "outages";

    /** Its files may also name those units of the fleet that the store lacks. */
    public static Subject ofFleet(
            Store store, CaseReader reader, LearningOptions learning, Consumer<String> log, Consumer<String> warn) {
        Settings settings = reader.settings();
        if (!CaseKeys.FLEET.isGiven(settings) || !CaseKeys.FROM.isGiven(settings)) {
            throw new BadInputException(
                    "A backcast needs --case DIR, or --fleet FILE and --from DATE. 'cems case' writes a case,"
                            + " and 'cems calibrate' a fleet.");
        }
        int hours = CaseKeys.HOURS.find(settings).orElse(WEEK);
        LocalDateTime from = CaseKeys.FROM.get(settings);
        if (hours > MOST_HOURS) {
            throw new BadInputException("--hours is " + hours + ". Give 1 to " + MOST_HOURS + "; a week is 168.");
        }
        if (!from.equals(from.truncatedTo(ChronoUnit.HOURS)) || from.getYear() < 1900 || from.getYear() > 2999) {
            throw new BadInputException(
                    "--from is " + from + ", which begins no recorded hour. Write it like 2017-03-20T06:00.");
        }
        List<Unit> units = reader.units(log);
        Backcast backcast = Backcast.of(
                store, members(settings, units), from, hours, learning, bare -> reader.layOn(bare, units, warn), warn);
        return new Subject(backcast, learning, false);
    }

    /** The case is the very one that a solve or a sweep reads. */
    public static Subject ofCase(
            Store store, CaseReader reader, LearningOptions asked, Consumer<String> log, Consumer<String> warn)
            throws IOException {
        Settings settings = reader.settings();
        if (!Set.of(OUTAGES).containsAll(asked.leftOut())
                || asked.days().isPresent()
                || asked.outageHours() != LearningOptions.DEFAULT.outageHours()) {
            throw new BadInputException(
                    "A case folder has learned already, so of the flags for learning it takes only --without outages."
                            + " Give the others to 'cems case'.");
        }
        if (!CaseKeys.FLEET.isGiven(settings)) {
            throw new BadInputException(
                    "--case names no folder with a fleet.csv, so its units have no records. 'cems case' writes one.");
        }
        Case problem = reader.read(log);
        LearningOptions learning =
                learnedOn(reader.about()).map(asked::withDays).orElse(asked).withPrices(realPrices(settings));
        Case unrestricted = reader.without(OUTAGES, "history").read(notice -> {});
        Backcast backcast =
                Backcast.ofCase(store, members(settings, problem.units()), problem, unrestricted, learning, warn);
        return new Subject(backcast, learning, true);
    }

    /** Whether its first solve has outages. */
    boolean hasOutages() {
        return !learning.leftOut().contains(OUTAGES);
    }

    private static List<FleetMember> members(Settings settings, List<Unit> units) {
        return FleetMember.read(CaseKeys.FLEET.all(settings), units, settings.tableOptions());
    }

    private static Optional<DateRange> learnedOn(Map<String, String> about) {
        try {
            return about.containsKey("learn_from") && about.containsKey("learn_to")
                    ? Optional.of(new DateRange(
                            LocalDate.parse(about.get("learn_from")), LocalDate.parse(about.get("learn_to"))))
                    : Optional.empty();
        } catch (DateTimeParseException e) {
            throw new BadInputException(
                    "case.toml has '" + e.getParsedString() + "' for learn_from or learn_to. Write it like 2017-06-30.",
                    e);
        }
    }

    /** Blank hours are passed over, since prices only score a case. */
    private static Map<LocalDateTime, Double> realPrices(Settings settings) {
        Map<LocalDateTime, Double> prices = new HashMap<>();
        for (Path file : CaseKeys.SERIES.all(settings)) {
            NamedRow.forEach(file, settings.tableOptions(), List.of(), List.of("time", PRICE), notice -> {}, row -> {
                if (row.has("time") && row.has(PRICE)) {
                    prices.put(row.hour("time"), row.number(PRICE));
                }
            });
        }
        return prices;
    }
}
