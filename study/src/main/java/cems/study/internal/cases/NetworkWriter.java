package cems.study.internal.cases;

import cems.ingest.internal.table.CsvWriter;
import cems.model.Bus;
import cems.model.Case;
import cems.model.Corridor;
import cems.model.FlowInterface;
import cems.model.FlowLimit;
import cems.model.Line;
import cems.model.Link;
import cems.model.Network;
import cems.study.internal.settings.CaseKeys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a case's network as the tables that {@link BusFile} and {@link LineFile} read. */
record NetworkWriter(Case problem, Network network) {
    private static final List<String> LIMITS =
            List.of("limit_mw", "reverse_limit_mw", "emergency_limit_mw", "emergency_reverse_limit_mw");

    /** With more shapes of demand than this, a table of hours and buses is easier to read than a column for each. */
    private static final int MOST_COLUMNS = 50;

    void write(Path folder, SeriesColumns series) throws IOException {
        buses(folder, series);
        lines(folder);
    }

    private void buses(Path folder, SeriesColumns series) throws IOException {
        Shapes shapes = new Shapes();
        Map<Integer, double[]> groups = new HashMap<>();
        List<Integer> loaded = new ArrayList<>();
        for (int bus = 0; bus < problem.buses(); bus++) {
            double[] mw = NetworkCase.demandMw(problem, bus);
            if (Arrays.stream(mw).anyMatch(each -> each != 0)) {
                loaded.add(bus);
                if (shapes.count() <= MOST_COLUMNS) {
                    groups.put(bus, shapes.add(mw));
                }
            }
        }
        if (shapes.count() > MOST_COLUMNS) {
            groups.clear();
            busDemand(CaseFolder.in(folder, CaseKeys.BUS_DEMAND), loaded);
        }
        List<List<?>> rows = new ArrayList<>();
        for (int index = 0; index < problem.buses(); index++) {
            Bus bus = network.buses().get(index);
            double[] sum = groups.get(index);
            String subject = "demand_" + (bus.zone().isEmpty() ? bus.id() : bus.zone());
            rows.add(List.of(
                    bus.id(),
                    bus.zone(),
                    bus.latitude().orElse(Double.NaN),
                    bus.longitude().orElse(Double.NaN),
                    sum == null ? "" : Shapes.share(NetworkCase.demandMw(problem, index), sum),
                    sum == null || shapes.count() == 1 ? "" : series.shared(subject, sum)));
        }
        OutageWriter.writeIfAny(
                CaseFolder.in(folder, CaseKeys.BUSES),
                List.of("bus", "zone", "latitude", "longitude", "demand_share", "demand_column"),
                rows);
    }

    private void busDemand(Path file, List<Integer> loaded) throws IOException {
        try (CsvWriter csv = CsvWriter.create(file, "time", "bus", "demand_mw")) {
            for (int hour = 0; hour < problem.hours(); hour++) {
                for (int bus : loaded) {
                    csv.row(problem.time(hour), network.buses().get(bus).id(), problem.demandMw(bus, hour));
                }
            }
        }
    }

    private void lines(Path folder) throws IOException {
        Set<Integer> outages = new HashSet<>(network.outages());
        List<List<?>> rows = new ArrayList<>();
        List<List<?>> periods = new ArrayList<>();
        for (Corridor corridor : network.corridors()) {
            int before = periods.size();
            addPeriods(corridor, periods);
            rows.add(joined(
                    what(corridor),
                    periods.size() > before ? List.of("", "", "", "") : limits(corridor, 0),
                    List.of(corridor.overflowPricePerMwh(), outages.contains(rows.size()) ? "yes" : "")));
        }
        List<String> what =
                List.of("line", "kind", "from_bus", "to_bus", "reactance_pu", "phase_shift_deg", "members", "weights");
        OutageWriter.writeIfAny(
                CaseFolder.in(folder, CaseKeys.LINES),
                joined(what, LIMITS, List.of("overflow_price_per_mwh", "outage")),
                rows);
        OutageWriter.writeIfAny(
                CaseFolder.in(folder, CaseKeys.LINE_LIMITS),
                joined(List.of("line", "from", "to"), LIMITS, List.of()),
                periods);
    }

    private static List<?> what(Corridor corridor) {
        if (corridor instanceof Line line) {
            Object shift = line.phaseShiftDegrees() == 0 ? "" : line.phaseShiftDegrees();
            return List.of(line.id(), "line", line.from(), line.to(), line.reactancePu(), shift, "", "");
        }
        if (corridor instanceof Link link) {
            return List.of(link.id(), "link", link.from(), link.to(), "", "", "", "");
        }
        Map<String, Double> weights = ((FlowInterface) corridor).weights();
        String factors = weights.values().stream().map(CsvWriter::format).collect(Collectors.joining("|"));
        return List.of(corridor.id(), "interface", "", "", "", "", String.join("|", weights.keySet()), factors);
    }

    /** Adds a row for each stretch of the same limits, unless one stretch is all. */
    private void addPeriods(Corridor corridor, List<List<?>> periods) {
        int from = 0;
        for (int hour = 1; hour <= problem.hours(); hour++) {
            if (hour == problem.hours() ? from > 0 : !Arrays.equals(mw(corridor, hour), mw(corridor, from))) {
                periods.add(joined(
                        List.of(corridor.id(), problem.time(from), problem.time(hour)),
                        limits(corridor, from),
                        List.of()));
                from = hour;
            }
        }
    }

    /** The cells of {@link #LIMITS}, blank where that means the same. */
    private static List<?> limits(Corridor corridor, int hour) {
        double[] mw = mw(corridor, hour);
        boolean same = mw[2] == mw[0] && mw[3] == mw[1];
        return List.of(
                cell(mw[0]),
                mw[1] == mw[0] ? "" : cell(mw[1]),
                same ? "" : cell(mw[2]),
                same || mw[3] == mw[2] ? "" : cell(mw[3]));
    }

    private static double[] mw(Corridor corridor, int hour) {
        FlowLimit normal = corridor.limit();
        FlowLimit after = corridor instanceof Line line ? line.emergencyLimit() : normal;
        return new double[] {
            normal.forwardMw(hour), normal.backwardMw(hour), after.forwardMw(hour), after.backwardMw(hour)
        };
    }

    private static Object cell(double limitMw) {
        return Double.isInfinite(limitMw) ? "inf" : limitMw;
    }

    private static <T> List<T> joined(List<? extends T> first, List<? extends T> second, List<? extends T> third) {
        return Stream.of(first, second, third).<T>flatMap(List::stream).toList();
    }
}
