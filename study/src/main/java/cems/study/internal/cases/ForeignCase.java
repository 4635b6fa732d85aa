package cems.study.internal.cases;

import cems.ingest.BadInputException;
import cems.model.Case;
import cems.model.InitialState;
import cems.model.Renewable;
import cems.study.Settings;
import cems.study.internal.settings.CaseKeys;
import cems.study.internal.settings.Keys;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Another tool's case, with those of our settings that can be laid on it.
 *
 * @param flag what named it
 */
record ForeignCase(CaseFormat format, Path path, String flag) {
    private static final String[] ALLOWED = {
        "case",
        "pglib",
        "actuals",
        "from",
        "hours",
        "wind_bid",
        "unserved_price",
        "spill_price",
        "reserve_shortfall_price",
        "storage",
        "outages",
        "line_outages",
        "overflow_price",
        "one_bus",
        "TABLES"
    };

    private static final String[] WITH_FUELS = {
        "wind_scale", "co2_price", "so2_price", "nox_price", "co2_cap", "so2_cap", "nox_cap"
    };

    /** Whether the wind's bid is that of every source, since none is called the wind or has a bid of its own. */
    boolean everySourceIsWind() {
        return format instanceof PglibFormat;
    }

    Case read(Settings settings, Consumer<String> notices) throws IOException {
        List<String> refused = settings.without(ALLOWED)
                .without(format.namesFuels() ? WITH_FUELS : new String[0])
                .keys();
        if (!refused.isEmpty()) {
            throw new BadInputException(Keys.named(refused.get(0)).flag() + " does not go with " + flag + " " + path
                    + ", which states its own units, costs and hours. Leave one of them out.");
        }
        Optional<Case> actuals = CaseKeys.ACTUALS.get(settings) ? readActuals(settings, notices) : Optional.empty();
        return actuals.isPresent()
                ? actuals.get()
                : laidOn(format.read(path, settings.tableOptions().withNotices(notices)), settings, notices);
    }

    Optional<Case> readActuals(Settings settings, Consumer<String> notices) {
        return format.readActuals(path, settings.tableOptions().withNotices(notices))
                .map(whole -> laidOn(whole, settings, notice -> {}));
    }

    private Case laidOn(Case whole, Settings settings, Consumer<String> notices) {
        Case read = cut(whole, settings, notices);
        Case.Builder problem = new NetworkCase(settings, notices).change(read, path.toString());
        double scale = CaseKeys.WIND_SCALE.get(settings);
        read.renewables().stream()
                .filter(source -> everySourceIsWind() || source.name().equals(Renewable.WIND))
                .forEach(source -> problem.renewable(new Renewable(
                                source.name(),
                                IntStream.range(0, read.hours())
                                        .mapToDouble(hour -> scale * source.availableMw(hour))
                                        .toArray(),
                                IntStream.range(0, read.hours())
                                        .mapToDouble(hour -> scale * source.minimumMw(hour))
                                        .toArray(),
                                CaseKeys.WIND_BID.get(settings))
                        .atBus(source.bus())));
        CaseKeys.RESERVE_SHORTFALL_PRICE
                .find(settings)
                .ifPresent(price -> problem.reserve(
                        IntStream.range(0, read.hours())
                                .mapToDouble(read::reserveMw)
                                .toArray(),
                        price));
        return problem.build();
    }

    private Case cut(Case whole, Settings settings, Consumer<String> notices) {
        LocalDateTime from = CaseKeys.FROM.find(settings).orElse(whole.time(0));
        long first = ChronoUnit.HOURS.between(whole.time(0), from);
        long hours = CaseKeys.HOURS.find(settings).map(Long::valueOf).orElse(whole.hours() - first);
        if (first < 0 || hours < 1 || first + hours > whole.hours() || !from.equals(whole.time((int) first))) {
            throw new BadInputException(path + " has the " + whole.hours() + " hours from " + whole.time(0) + " to "
                    + whole.time(whole.hours() - 1) + ". Keep --from and --hours to those.");
        }
        if (first > 0 && !whole.units().stream().allMatch(unit -> unit.initialState() instanceof InitialState.Free)) {
            notices.accept(
                    "The initial state that " + path + " gives for " + whole.time(0) + " is used at " + from + ".");
        }
        return hours == whole.hours()
                ? whole
                : whole.window((int) first, (int) hours).build();
    }
}
