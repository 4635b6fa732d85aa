package cems.study.internal.cases;

import cems.ingest.BadInputException;
import cems.model.Case;
import cems.study.Settings;
import cems.study.internal.settings.CaseKeys;
import cems.study.internal.settings.Keys;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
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
        "from",
        "hours",
        "wind_bid",
        "unserved_price",
        "spill_price",
        "reserve_shortfall_price",
        "storage",
        "outages",
        "TABLES"
    };

    Case read(Settings settings, Consumer<String> notices) throws IOException {
        List<String> refused = settings.without(ALLOWED).keys();
        if (!refused.isEmpty()) {
            throw new BadInputException(Keys.named(refused.get(0)).flag() + " does not go with " + flag + " " + path
                    + ", which states its own units, costs and hours. Leave one of them out.");
        }
        Case read = cut(format.read(path, notices), settings, notices);
        Case.Builder problem = read.toBuilder();
        if (CaseKeys.WIND_BID.isGiven(settings)) {
            read.renewables().forEach(source -> problem.renewable(source.withBid(CaseKeys.WIND_BID.get(settings))));
        }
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
        if (first > 0) {
            notices.accept(
                    "The initial state that " + path + " gives for " + whole.time(0) + " is used at " + from + ".");
        }
        return hours == whole.hours()
                ? whole
                : whole.window((int) first, (int) hours).build();
    }
}
