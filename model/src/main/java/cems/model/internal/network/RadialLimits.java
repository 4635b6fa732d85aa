package cems.model.internal.network;

import cems.model.Case;
import cems.model.FlowLimit;
import cems.model.Line;
import cems.model.Network;
import cems.model.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the radial lines behind which lie one unit, and nothing else but demand. Their limits go into that unit's
 * subproblem. Priced by a multiplier, such a limit is met by running the unit at full output for a share of the hour,
 * which no schedule can do, and the Lagrangian bound would be weak.
 */
public final class RadialLimits {
    /** No schedule passes a limit that must hold, so any price for doing so keeps the bound. */
    private static final double HARD_PER_MWH = 10_000;

    private final Case problem;
    private final List<List<RadialLimit>> byUnit;
    private final Set<List<Integer>> priced = new HashSet<>();

    /** The buses behind a line, and how many units and other resources they hold. */
    private static final class Spur {
        final List<Integer> buses = new ArrayList<>();
        final Set<Integer> lines = new HashSet<>();
        int resources;
        int unit = -1;
    }

    /** There are none with no network, or where output can be spilled before it reaches a line. */
    public RadialLimits(Case problem) {
        this.problem = problem;
        byUnit = Stream.<List<RadialLimit>>generate(ArrayList::new)
                .limit(problem.units().size())
                .toList();
        problem.network()
                .filter(network -> Double.isInfinite(problem.spillPricePerMwh()))
                .ifPresent(this::peel);
    }

    public List<RadialLimit> of(int unit) {
        return byUnit.get(unit);
    }

    /** Whether a subproblem pays for this constraint's overflow. A multiplier as well would count it twice. */
    public boolean covers(FlowConstraint flow) {
        return priced.contains(List.of(flow.corridor(), flow.direction()));
    }

    /** Merges each bus that has one line into its neighbour, until only loops are left. */
    private void peel(Network network) {
        List<Spur> spurs = spurs(network);
        Deque<Spur> open = new ArrayDeque<>(spurs);
        while (!open.isEmpty()) {
            Spur spur = open.pop();
            if (spur.lines.size() == 1) {
                int index = spur.lines.iterator().next();
                Line line = network.lines().get(index);
                boolean forward = spurs.get(network.bus(line.from())) == spur;
                if (spur.resources == 1 && spur.unit >= 0) {
                    add(network, index, forward ? 1 : -1, spur);
                }
                Spur next = spurs.get(network.bus(forward ? line.to() : line.from()));
                spur.lines.clear();
                next.lines.remove(index);
                next.buses.addAll(spur.buses);
                next.resources += spur.resources;
                next.unit = Math.max(next.unit, spur.unit);
                open.add(next);
            }
        }
    }

    private List<Spur> spurs(Network network) {
        List<Spur> spurs = Stream.generate(Spur::new).limit(problem.buses()).toList();
        IntStream.range(0, spurs.size()).forEach(bus -> spurs.get(bus).buses.add(bus));
        for (int index = 0; index < network.lines().size(); index++) {
            spurs.get(network.bus(network.lines().get(index).from())).lines.add(index);
            spurs.get(network.bus(network.lines().get(index).to())).lines.add(index);
        }
        List<String> held = new ArrayList<>();
        problem.renewables().forEach(source -> held.add(source.bus()));
        problem.storage().forEach(plant -> held.add(plant.bus()));
        problem.hydro().forEach(plant -> held.add(plant.bus()));
        network.links().forEach(link -> held.addAll(List.of(link.from(), link.to())));
        for (int g = 0; g < problem.units().size(); g++) {
            held.add(problem.units().get(g).bus());
            spurs.get(network.bus(problem.units().get(g).bus())).unit = g;
        }
        held.forEach(bus -> spurs.get(network.bus(bus)).resources++);
        return spurs;
    }

    private void add(Network network, int index, int direction, Spur spur) {
        Line line = network.lines().get(index);
        Unit unit = problem.units().get(spur.unit);
        // No outage changes the flow on a radial line, so the lower of its two limits holds.
        FlowLimit emergency = network.outages().isEmpty() ? line.limit() : line.emergencyLimit();
        double startupMw = unit.startupProfileMw().stream().reduce(0.0, Math::max);
        double[] mostMw = new double[problem.hours()];
        for (int hour = 0; hour < mostMw.length; hour++) {
            double forward = Math.min(line.limit().forwardMw(hour), emergency.forwardMw(hour));
            double backward = Math.min(line.limit().backwardMw(hour), emergency.backwardMw(hour));
            mostMw[hour] = direction > 0 ? forward : backward;
            for (int bus : spur.buses) {
                mostMw[hour] += problem.demandMw(bus, hour);
            }
            if (mostMw[hour] < startupMw || forward + backward < 0) {
                // The line can overflow while the unit is not committed, which its subproblem would not see.
                return;
            }
        }
        if (Arrays.stream(mostMw).anyMatch(mw -> mw < unit.maxMw())) {
            boolean hard = Double.isInfinite(line.overflowPricePerMwh());
            byUnit.get(spur.unit)
                    .add(new RadialLimit(
                            hard ? HARD_PER_MWH : line.overflowPricePerMwh(),
                            hour -> Math.min(mostMw[hour], unit.maxMw())));
            if (!hard) {
                priced.add(List.of(index, direction));
            }
        }
    }
}
