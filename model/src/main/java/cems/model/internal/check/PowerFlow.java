package cems.model.internal.check;

import cems.model.Case;
import cems.model.Corridor;
import cems.model.FlowInterface;
import cems.model.FlowLimit;
import cems.model.Line;
import cems.model.Network;
import cems.model.Schedule;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A schedule's DC power flow, from angles, with every line in service and after each outage. */
public final class PowerFlow {
    /** A solver holds a limit only so closely. */
    private static final double NOISE_MW = 1e-6;

    final Network network;

    /** By hour: how many amounts that may have been rounded went into the flows. */
    final int[] terms;

    /** By corridor and hour: the outage behind the largest excess, or -1. */
    final int[][] worstOutage;

    private final int hours;
    private final Angles angles;
    private final int[] from;
    private final int[] to;
    private final double[] susceptance;
    private final double[][] mw;
    private final double[][] overflowMw;

    /** Works out all hours. */
    public PowerFlow(Case problem, Network network, Schedule schedule) {
        this.network = network;
        hours = problem.hours();
        angles = new Angles(network);
        from = network.lines().stream()
                .mapToInt(line -> network.bus(line.from()))
                .toArray();
        to = network.lines().stream().mapToInt(line -> network.bus(line.to())).toArray();
        susceptance = network.lines().stream().mapToDouble(Line::susceptanceMw).toArray();
        terms = new int[hours];
        mw = new double[network.corridors().size()][hours];
        overflowMw = new double[mw.length][hours];
        worstOutage = new int[mw.length][hours];
        for (int hour = 0; hour < hours; hour++) {
            intact(new BusSums(problem, schedule, hour), schedule, hour);
        }
        int[] limited = IntStream.range(0, from.length)
                .filter(line -> network.lines().get(line).emergencyLimit().isLimited())
                .toArray();
        double[] room = Arrays.stream(limited)
                .mapToDouble(line -> IntStream.range(0, hours)
                        .mapToDouble(hour -> -excess(network.lines().get(line).emergencyLimit(), hour, mw[line][hour]))
                        .min()
                        .orElseThrow())
                .toArray();
        for (int lost : limited.length == 0 ? List.<Integer>of() : network.outages()) {
            outage(lost, limited, room);
        }
    }

    public double mw(int corridor, int hour) {
        return mw[corridor][hour];
    }

    public double overflowMw(int corridor, int hour) {
        return overflowMw[corridor][hour];
    }

    private void intact(BusSums sums, Schedule schedule, int hour) {
        terms[hour] = Arrays.stream(sums.terms).sum();
        double[] angle = sums.netMw;
        for (int line = 0; line < from.length; line++) {
            mw[line][hour] = -susceptance[line]
                    * Math.toRadians(network.lines().get(line).phaseShiftDegrees());
            angle[from[line]] -= mw[line][hour];
            angle[to[line]] += mw[line][hour];
        }
        angles.solve(angle);
        for (int index = 0; index < mw.length; index++) {
            Corridor corridor = network.corridors().get(index);
            if (corridor instanceof FlowInterface sum) {
                for (Map.Entry<String, Double> part : sum.weights().entrySet()) {
                    mw[index][hour] += part.getValue() * mw[network.corridor(part.getKey())][hour];
                }
            } else {
                mw[index][hour] +=
                        index < from.length ? carried(index, angle) : schedule.linkMw(index - from.length, hour);
            }
            worstOutage[index][hour] = -1;
            note(index, hour, excess(corridor.limit(), hour, mw[index][hour]), -1);
        }
    }

    /**
     * The compensation theorem: a line is as good as gone once a transfer between its ends makes it carry just that transfer.
     *
     * @param room the least that each limited line has to spare in any hour
     */
    private void outage(int lost, int[] limited, double[] room) {
        double[] angle = new double[network.buses().size()];
        angle[from[lost]] = 1;
        angle[to[lost]] = -1;
        angles.solve(angle);
        double[] transfer = Arrays.stream(mw[lost])
                .map(flow -> flow / (1 - carried(lost, angle)))
                .toArray();
        double largest = Arrays.stream(transfer).map(Math::abs).max().orElseThrow();
        for (int i = 0; i < limited.length; i++) {
            int line = limited[i];
            double share = carried(line, angle);
            if (line != lost && !(Math.abs(share) * largest <= room[i])) {
                FlowLimit limit = network.lines().get(line).emergencyLimit();
                for (int hour = 0; hour < hours; hour++) {
                    note(line, hour, excess(limit, hour, mw[line][hour] + share * transfer[hour]), lost);
                }
            }
        }
    }

    private double carried(int line, double[] angle) {
        return susceptance[line] * (angle[from[line]] - angle[to[line]]);
    }

    private static double excess(FlowLimit limit, int hour, double flow) {
        return Math.max(flow - limit.forwardMw(hour), -flow - limit.backwardMw(hour));
    }

    private void note(int corridor, int hour, double excess, int outage) {
        if (!(excess <= overflowMw[corridor][hour] + NOISE_MW)) {
            overflowMw[corridor][hour] = excess;
            worstOutage[corridor][hour] = outage;
        }
    }
}
