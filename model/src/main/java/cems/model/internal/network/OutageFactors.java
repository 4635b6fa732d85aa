package cems.model.internal.network;

import cems.model.Network;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Line outage distribution factors: the share of a lost line's flow that moves to another. Safe for several threads. */
final class OutageFactors {
    /** Smaller factors are kept only for lines that have come so near their limit that one could matter. */
    private static final double SMALL = 1e-3;

    /** A line's factors of at least some size, the largest first. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Ranked(int[] outages, double[] factors) {}

    private final ShiftFactors shift;
    private final int[] outages;

    /** By line: the share of a transfer between its ends that takes other ways. */
    private final double[] detour;

    /** By line, once they are needed. */
    private final AtomicReferenceArray<@Nullable Ranked> large;

    private final AtomicReferenceArray<@Nullable Ranked> all;

    OutageFactors(Network network, ShiftFactors shift) {
        this.shift = shift;
        boolean matter =
                network.lines().stream().anyMatch(line -> line.emergencyLimit().isLimited());
        outages = network.outages().stream()
                .filter(line -> matter)
                .mapToInt(Integer::intValue)
                .toArray();
        large = new AtomicReferenceArray<>(shift.from.length);
        all = new AtomicReferenceArray<>(shift.from.length);
        detour = new double[shift.from.length];
        for (int lost : outages) {
            detour[lost] = 1 - across(shift.of(lost), lost);
            if (!(Math.abs(detour[lost]) > 1e-10)) {
                throw new IllegalArgumentException(
                        "After the outage of line " + network.lines().get(lost).id()
                                + ", DC power flow has no solution. Check the reactances that are negative or extreme.");
            }
        }
    }

    /** The factor of the line with these shift factors. */
    double of(double[] shiftFactors, int lost) {
        return across(shiftFactors, lost) / detour[lost];
    }

    /** The largest flow that an outage could take away. */
    double largestLoss(double[] flows) {
        return Arrays.stream(outages)
                .mapToDouble(lost -> Math.abs(flows[lost]))
                .max()
                .orElse(0);
    }

    /**
     * The outage after which a line is furthest over a limit, if any takes it more than {@code beyondMw} over.
     *
     * @param direction 1 for the forward limit, and -1 for the backward one
     * @param overMw how far over it the line is with every line in service
     */
    Optional<Overflow> worst(
            int line, int direction, int hour, double overMw, double beyondMw, double[] flows, double largestLoss) {
        if (outages.length == 0 || Double.isInfinite(overMw)) {
            return Optional.empty();
        }
        Ranked ranked = overMw + SMALL * largestLoss > beyondMw ? ranked(all, line, 0) : ranked(large, line, SMALL);
        int worst = -1;
        double most = beyondMw;
        for (int i = 0; i < ranked.outages.length && overMw + Math.abs(ranked.factors[i]) * largestLoss > most; i++) {
            double after = overMw + direction * ranked.factors[i] * flows[ranked.outages[i]];
            if (after > most) {
                most = after;
                worst = ranked.outages[i];
            }
        }
        return worst < 0
                ? Optional.empty()
                : Optional.of(new Overflow(new FlowConstraint(line, worst, direction, hour), most));
    }

    private Ranked ranked(AtomicReferenceArray<@Nullable Ranked> known, int line, double least) {
        Ranked ranked = known.get(line);
        if (ranked == null) {
            ranked = rank(line, least);
            known.set(line, ranked);
        }
        return ranked;
    }

    private Ranked rank(int line, double least) {
        double[] factors = shift.of(line);
        // A float's bits sort as it does, and leave room for the outage beside them.
        long[] keys = new long[outages.length];
        int count = 0;
        for (int lost : outages) {
            double size = Math.abs(of(factors, lost));
            if (lost != line && size >= least) {
                keys[count++] = (long) ~Float.floatToIntBits((float) size) << Integer.SIZE | lost;
            }
        }
        Arrays.sort(keys, 0, count);
        int[] order = Arrays.stream(keys, 0, count).mapToInt(key -> (int) key).toArray();
        return new Ranked(
                order,
                Arrays.stream(order).mapToDouble(lost -> of(factors, lost)).toArray());
    }

    private double across(double[] shiftFactors, int line) {
        return shiftFactors[shift.from[line]] - shiftFactors[shift.to[line]];
    }
}
