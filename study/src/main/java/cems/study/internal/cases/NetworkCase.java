package cems.study.internal.cases;

import cems.ingest.BadInputException;
import cems.ingest.Series;
import cems.ingest.internal.table.NamedRow;
import cems.model.Case;
import cems.model.Network;
import cems.study.Settings;
import cems.study.internal.network.NetworkDraft;
import cems.study.internal.network.OverflowPrices;
import cems.study.internal.settings.CaseKeys;
import cems.study.internal.settings.Key;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Puts a case on the network that its settings state, or on one bus. */
record NetworkCase(Settings settings, Consumer<String> notices) {
    /** Whether the settings' own tables state a network that is to be used. */
    static boolean isStated(Settings settings) {
        return CaseKeys.BUSES.isGiven(settings) && !isDropped(settings);
    }

    private static boolean isDropped(Settings settings) {
        return CaseKeys.ONE_BUS.find(settings).orElse(false);
    }

    /** For a case from tables. */
    Case read(Case plain, Series series) {
        if (!isStated(settings)) {
            for (Key<Path> table : List.of(CaseKeys.LINES, CaseKeys.LINE_LIMITS, CaseKeys.BUS_DEMAND)) {
                if (table.isGiven(settings) && !isDropped(settings)) {
                    throw new BadInputException(
                            table.get(settings) + " needs buses. Add a buses.csv, or --buses FILE.");
                }
            }
            return plain;
        }
        Path buses = CaseKeys.BUSES.get(settings);
        NetworkDraft draft = new NetworkDraft(buses.toString());
        Map<String, double[]> demandMw = BusFile.read(buses, settings, series, draft, notices);
        Network network = CaseKeys.LINES
                .find(settings)
                .map(lines -> new LineFile(draft, plain.time(0), plain.hours()).read(lines, settings, notices))
                .orElseGet(draft::network);
        if (network.corridors().isEmpty()) {
            notices.accept("No lines.csv or --lines joins the buses of " + buses + ", so each balances alone.");
        }
        requireBuses(draft);
        plain.renewables().stream().filter(source -> source.bus().isEmpty()).forEach(source -> {
            throw new BadInputException("On a network, " + source.name() + " needs a bus. Give it a row for each of its"
                    + " buses in renewables.csv or --renewables, with the columns source, bus, column and share.");
        });
        return draft.build(plain.toBuilder().network(changed(network), demandMw));
    }

    /** For another tool's case, which may have a network of its own. */
    Case.Builder change(Case foreign, String name) {
        Optional<Network> network = foreign.network().filter(own -> !isDropped(settings));
        if (network.isEmpty()) {
            return foreign.toBuilder().withoutNetwork();
        }
        NetworkDraft draft = new NetworkDraft(name);
        Map<String, double[]> demandMw = new HashMap<>();
        network.get().buses().forEach(bus -> {
            draft.addBus((problem, fix) -> new BadInputException(problem), () -> bus);
            demandMw.put(bus.id(), demandMw(foreign, foreign.bus(bus.id())));
        });
        requireBuses(draft);
        return foreign.toBuilder().network(changed(network.get()), demandMw);
    }

    static double[] demandMw(Case problem, int bus) {
        return IntStream.range(0, problem.hours())
                .mapToDouble(hour -> problem.demandMw(bus, hour))
                .toArray();
    }

    /** Reads the tables of resources once more, to blame a blank or unknown bus on its row. */
    private void requireBuses(NetworkDraft draft) {
        List<Key<Path>> tables = List.of(CaseKeys.FLEET, CaseKeys.STORAGE, CaseKeys.HYDRO, CaseKeys.RENEWABLES);
        List<String> ids = List.of("unit", "storage", "hydro", "source");
        for (int at = 0; at < tables.size(); at++) {
            for (Path file : tables.get(at).all(settings)) {
                NamedRow.forEach(
                        file, settings.tableOptions(), List.of(ids.get(at)), List.of("bus"), said -> {}, row -> {
                            if (!row.has("bus")) {
                                throw row.bad(
                                        "bus", "but on a network every row needs one", "Give it, or add --one-bus");
                            }
                            draft.bus(row::bad, row.id("bus"));
                        });
            }
        }
    }

    private Network changed(Network stated) {
        Network network = CaseKeys.OVERFLOW_PRICE
                .find(settings)
                .map(price -> OverflowPrices.changed(stated, own -> price))
                .orElse(stated);
        return switch (CaseKeys.LINE_OUTAGES.find(settings).orElse(CaseKeys.LineOutages.LISTED)) {
            case ALL -> network.withAllOutages();
            case NONE -> network.withOutages(List.of());
            case LISTED -> network;
        };
    }
}
