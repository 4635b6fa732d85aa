package cems.model.internal.rolling;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.Method;
import cems.model.Prices;
import cems.model.Solution;
import cems.model.SolveOptions;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A part of a long horizon that is relaxed apart from the rest, so that memory does not grow with the hours. Its ends are
 * free, and so it sees a day more at each than it speaks for.
 *
 * @param from the first hour that it speaks for
 * @param end the hour after the last
 */
record TimeBlock(Case whole, int from, int end) {
    private static final int UNIT_HOURS = 100_000;
    private static final int LEAST_HOURS = 336;
    private static final int OVERLAP_HOURS = 24;

    /** A rounded relaxation is only a guide, so this gap will do, but for cases so small that any gap is quick. */
    private static final double ROUGH_GAP = 0.03;

    private static final int TINY_UNIT_HOURS = 500;

    /** Whether the hours from this one on can be relaxed in one piece. */
    static boolean isOne(Case whole, int from) {
        return whole.hours() - from <= mostHours(whole);
    }

    /** Blocks of like length that cover the horizon. */
    static List<TimeBlock> cover(Case whole) {
        int count = (whole.hours() - 1) / mostHours(whole) + 1;
        return IntStream.range(0, count)
                .mapToObj(i -> new TimeBlock(
                        whole, (int) ((long) i * whole.hours() / count), (int) ((i + 1L) * whole.hours() / count)))
                .toList();
    }

    /** A relaxation's multipliers and bound, with the schedule that it rounds to, if it gives one. */
    static Optional<Solution> rounded(Case part, SolveOptions options) {
        boolean tiny = part.units().size() * part.hours() <= TINY_UNIT_HOURS;
        SolveOptions rough = options.withMethod(Method.AUTO)
                .withGap(tiny ? options.gap() : Math.max(options.gap(), ROUGH_GAP))
                .withProgress(step -> {});
        return !options.stop().getAsBoolean() && Parts.solveBriefly(part, rough) instanceof Solution found
                ? Optional.of(found)
                : Optional.empty();
    }

    private static int mostHours(Case whole) {
        return Math.max(LEAST_HOURS, UNIT_HOURS / Math.max(1, whole.units().size()));
    }

    /** The first hour that it sees. */
    int seenFrom() {
        return Math.max(0, from - OVERLAP_HOURS);
    }

    Carryover beginning(Trajectory way) {
        return Carryover.free(whole, seenFrom(), way.storedBefore(seenFrom()));
    }

    /** Its case, with prices in place of the caps, and with stores that begin and end on a given way. */
    Case problem(Trajectory way, Emissions capPrices) {
        return problem(beginning(way), way, capPrices);
    }

    /** The same from a given state before the first hour that it sees. */
    Case problem(Carryover beginning, Trajectory way, Emissions capPrices) {
        int seenEnd = Math.min(whole.hours(), end + OVERLAP_HOURS);
        Case.Builder part = beginning.window(whole, seenEnd, way.storedBefore(seenEnd));
        Budgets.capped(whole).forEach(pollutant -> part.emissionCap(pollutant, Double.POSITIVE_INFINITY));
        return Budgets.priced(whole, part, capPrices).build();
    }

    /** Of its case's multipliers, those of the hours that it speaks for, with the caps' prices as theirs. */
    Prices own(Prices multipliers, Emissions capPrices) {
        return HourlyPrices.withCaps(HourlyPrices.cut(multipliers, from - seenFrom(), end - seenFrom()), capPrices);
    }
}
