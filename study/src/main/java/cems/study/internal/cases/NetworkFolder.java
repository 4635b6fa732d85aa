package cems.study.internal.cases;

import cems.ingest.BadInputException;
import cems.ingest.DateRange;
import cems.model.Network;
import cems.study.Settings;
import cems.study.internal.network.NetworkDraft;
import cems.study.internal.rts.RtsNetwork;
import cems.study.internal.settings.CaseKeys;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A network without its resources, from a case folder's tables or from RTS-GMLC's.
 *
 * @param loadShares by bus, the load that the files state for it
 */
public record NetworkFolder(Network network, Map<String, Double> loadShares) {
    /** Hourly limits are read for these days. */
    public static NetworkFolder read(Path folder, DateRange days, Settings settings, Consumer<String> notices) {
        Path buses = CaseFolder.in(folder, CaseKeys.BUSES);
        Optional<Path> tables = RtsNetwork.tablesIn(folder);
        if (Files.exists(buses)) {
            NetworkDraft draft = new NetworkDraft(buses.toString());
            Map<String, Double> shares = BusFile.statedShares(buses, settings, draft, notices);
            Path limits = CaseFolder.in(folder, CaseKeys.LINE_LIMITS);
            int hours = Math.toIntExact(24 * (ChronoUnit.DAYS.between(days.from(), days.to()) + 1));
            Network network = new LineFile(draft, days.from().atStartOfDay(), hours)
                    .read(
                            CaseFolder.in(folder, CaseKeys.LINES),
                            Files.exists(limits) ? settings.with(CaseKeys.LINE_LIMITS.key(), limits) : settings,
                            notices);
            return new NetworkFolder(network, shares);
        } else if (tables.isPresent()) {
            RtsNetwork read = RtsNetwork.read(tables.get(), settings.tableOptions(), notices);
            return new NetworkFolder(read.network(), read.loadsMw());
        }
        throw new BadInputException("--network names " + folder + ", which is no folder with buses.csv and lines.csv,"
                + " or with bus.csv and branch.csv in RTS-GMLC's layout. Name one that is.");
    }
}
