package cems.study.internal.cases;

import cems.calibrate.FleetFile;
import cems.model.Case;
import cems.model.InitialState;
import cems.model.Pollutant;
import cems.model.ReserveRule;
import cems.model.Schedule;
import cems.model.Unit;
import cems.study.Settings;
import cems.study.internal.settings.CaseKeys;
import cems.study.internal.settings.TomlText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a case as a case folder. The methods that return it add what a {@link Case} does not hold. */
public final class CaseWriter {
    /** Every file that it may write. */
    public static final List<String> NAMES = Stream.concat(
                    Stream.of(CaseFolder.TOML), CaseFolder.TABLES.stream().map(CaseFolder::fileName))
            .toList();

    private final Case problem;
    private final SeriesColumns series;
    private String title = "";
    private Map<String, ?> about = Map.of();
    private Settings more = Settings.NONE;
    private Map<String, ? extends Map<String, ?>> fleetColumns = Map.of();
    private @Nullable Schedule recorded;

    public CaseWriter(Case problem) {
        this.problem = problem;
        this.series = new SeriesColumns(problem);
    }

    public CaseWriter title(String text) {
        title = text;
        return this;
    }

    /** The table {@code [about]}, of numbers, dates, text and lists of them. */
    public CaseWriter about(Map<String, ?> table) {
        about = table;
        return this;
    }

    /** Further keys of {@code case.toml}, which win over those that the case implies. */
    public CaseWriter settings(Settings settings) {
        more = more.overriddenBy(settings);
        return this;
    }

    /** Further cells of {@code fleet.csv}, by unit and then by column. */
    public CaseWriter fleetColumns(Map<String, ? extends Map<String, ?>> cells) {
        fleetColumns = cells;
        return this;
    }

    /** A further column of {@code series.csv}. NaN is a blank cell. */
    public CaseWriter seriesColumn(String name, double[] values) {
        series.put(name, hour -> values[hour]);
        return this;
    }

    /** What the units really did. It goes into {@code history.csv}, and their initial states with it. */
    public CaseWriter history(Schedule schedule) {
        recorded = schedule;
        return this;
    }

    /** Writes the files into a draft folder that the caller publishes. */
    public void fill(Path draft) throws IOException {
        if (problem.network().isPresent()) {
            new NetworkWriter(problem, problem.network().get()).write(draft, series);
        }
        Settings settings = RenewablesWriter.write(CaseFolder.in(draft, CaseKeys.RENEWABLES), problem, series)
                .overriddenBy(prices())
                .overriddenBy(reserve())
                .overriddenBy(more);
        HydroFile.write(CaseFolder.in(draft, CaseKeys.HYDRO), problem, series);
        HydroBudgets.write(CaseFolder.in(draft, CaseKeys.HYDRO_BUDGETS), problem);
        series.write(CaseFolder.in(draft, CaseKeys.SERIES));
        List<Unit> units = IntStream.range(0, problem.units().size())
                .mapToObj(this::asWritten)
                .toList();
        FleetFile.write(CaseFolder.in(draft, CaseKeys.FLEET), units, fleetColumns);
        OutageWriter.write(CaseFolder.in(draft, CaseKeys.OUTAGES), problem);
        FuelPriceWriter.write(CaseFolder.in(draft, CaseKeys.FUEL_PRICES), problem);
        StorageFile.write(CaseFolder.in(draft, CaseKeys.STORAGE), problem.storage());
        if (recorded != null) {
            HistoryWriter.write(CaseFolder.in(draft, CaseKeys.HISTORY), problem, recorded);
        }
        TomlText toml = new TomlText()
                .comment("A case of cems. Each key is a flag of 'cems solve', and a flag wins over it.")
                .comment("The tables beside this file are found by their names.")
                .put("format", CaseFolder.FORMAT)
                .putAll(title.isEmpty() ? Map.of() : Map.of("title", title))
                .putAll(settings);
        Files.writeString(
                draft.resolve(CaseFolder.TOML), toml.table("about", about).toString());
    }

    SeriesColumns series() {
        return series;
    }

    private Unit asWritten(int index) {
        Unit unit = problem.units().get(index);
        Unit.Builder written = unit.toBuilder();
        if (recorded != null) {
            written.initialState(new InitialState.Free());
        }
        // In fleet.csv, only a start-up price that differs from the fuel's stays as it is when the fuel's varies.
        if (unit.startupFuelPricePerMmbtu().orElse(-1) == unit.fuelPricePerMmbtu()
                && FuelPriceWriter.varies(problem, index)) {
            written.fuelPricePerMmbtu(Math.nextUp(unit.fuelPricePerMmbtu()));
        }
        return written.build();
    }

    private Settings prices() {
        Settings prices = unless(
                        CaseKeys.UNSERVED_PRICE.get(Settings.NONE), "unserved_price", problem.unservedPricePerMwh())
                .overriddenBy(unless(Double.POSITIVE_INFINITY, "spill_price", problem.spillPricePerMwh()));
        for (Pollutant pollutant : Pollutant.values()) {
            prices = prices.overriddenBy(unless(0, CaseKeys.price(pollutant).key(), problem.emissionPrice(pollutant)))
                    .overriddenBy(unless(
                            Double.POSITIVE_INFINITY, CaseKeys.cap(pollutant).key(), problem.emissionCap(pollutant)));
        }
        return prices;
    }

    private Settings reserve() {
        if (IntStream.range(0, problem.hours()).allMatch(hour -> problem.reserveMw(hour) == 0)) {
            return Settings.NONE;
        }
        double usual = ReserveRule.shortfallPrice(problem.unservedPricePerMwh());
        // A reserve that must be held stays so, whatever a flag makes unserved energy cost.
        return unless(
                        Double.isFinite(usual) ? usual : -1,
                        "reserve_shortfall_price",
                        problem.reserveShortfallPricePerMwh())
                .with("reserve", series.add("reserve", problem::reserveMw));
    }

    private static Settings unless(double usual, String key, double value) {
        return value == usual ? Settings.NONE : Settings.NONE.with(key, value);
    }
}
