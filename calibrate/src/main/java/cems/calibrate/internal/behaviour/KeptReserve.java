package cems.calibrate.internal.behaviour;

import cems.calibrate.internal.statistics.Sample;
import cems.ingest.internal.output.Threads;
import cems.model.Case;
import cems.model.Schedule;
import cems.model.Solution;
import cems.model.SolveOptions;
import cems.model.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The spinning reserve that a fleet kept, and the price of going short. Operators start units for errors of forecast,
 * which a model that knows the future never meets. The reserve stands for that caution, so it is raised until the model
 * starts units as often as the fleet did, on a sample of the learning hours.
 */
final class KeptReserve {
    /** With the least caution, the reserve is the room that the fleet kept in all but this share of hours. */
    private static final double LEAST_QUANTILE = 0.25;

    /** It did go below that, so a shortfall then costs only this share of the typical price. */
    private static final double LEAST_PRICE_SHARE = 0.2;

    /** Each step of caution adds to the quantile and multiplies the price. */
    private static final double QUANTILE_STEP = 0.125;

    private static final double PRICE_STEP = 3;
    private static final int STEPS = 2;

    /** A trial solves stretches of so many hours from their recorded state, and counts no starts near their ends. */
    private static final int STRETCH_HOURS = 96;

    private static final int EDGE_HOURS = 12;

    private static final int TRIAL_UNIT_HOURS = 100_000;
    private static final int FEWEST_STRETCHES = 5;
    private static final int MOST_STRETCHES = 20;

    /** The first schedule will do, since nothing is to be proven. */
    private static final SolveOptions ROUGHLY =
            SolveOptions.defaults().withGap(0.9).withThreads(1);

    /** A stretch that has no schedule counts on neither side. Reserve may fall short, so each trial lacks the same ones. */
    private record Starts(int modelled, int observed, int unsolvedStretches) {
        Starts plus(Starts other) {
            return new Starts(
                    modelled + other.modelled, observed + other.observed, unsolvedStretches + other.unsolvedStretches);
        }

        /** The starts that the model lacks. */
        int deficit() {
            return observed - modelled;
        }
    }

    private final History history;
    private final double typicalPrice;
    private final int threads;
    private final Sample roomsMw = new Sample();
    private final List<Integer> stretches;
    private final int unsolvedStretches;

    /** From 0 to {@link #STEPS}. */
    private final double caution;

    /** Takes the case of the history's hours, with all else that has been learned. */
    KeptReserve(History history, Case learned, double typicalPrice, int threads) {
        this.history = history;
        this.typicalPrice = Math.max(0, typicalPrice);
        this.threads = threads;
        IntStream.range(0, history.hours()).forEach(hour -> roomsMw.add(roomMw(learned, hour)));
        stretches = stretches(history);
        Starts least = trial(0, learned);
        unsolvedStretches = least.unsolvedStretches;
        caution = match(least, learned);
    }

    /** The case with this reserve in every hour. */
    Case layOn(Case problem) {
        return with(caution, problem);
    }

    String note() {
        return "The reserve is " + Math.round(mw(caution)) + " MW, which running units kept in "
                + Math.round(100 * (1 - quantile(caution))) + "% of the learning hours. A shortfall costs "
                + price(caution) + " $/MWh."
                + (caution == STEPS ? " Even so, the model starts units less often than the fleet did." : "")
                + untried();
    }

    private String untried() {
        if (stretches.isEmpty()) {
            return " It was not matched to the fleet's starts, because no " + STRETCH_HOURS
                    + " hours in a row have records throughout.";
        }
        return unsolvedStretches == 0
                ? ""
                : " Of the " + stretches.size() + " stretches on which it was matched to the fleet's starts, "
                        + unsolvedStretches + " had no schedule and did not count.";
    }

    /** What running units could have added within an hour. */
    private double roomMw(Case learned, int hour) {
        double roomMw = 0;
        for (int unit = 0; unit < history.units(); unit++) {
            Monitor monitor = history.unit(unit);
            if (monitor.running(hour)) {
                double rampMw = learned.units().get(unit).rampUpMwPerHour();
                roomMw += Math.max(0, Math.min(learned.maxMw(unit, hour) - monitor.mw(hour), rampMw));
            }
        }
        return history.outputMw(hour) > 0 ? roomMw : Double.NaN;
    }

    /** The least caution stands unless it lacks more starts than a count's own chance explains. */
    private double match(Starts least, Case learned) {
        Starts last = least;
        if (last.deficit() <= Math.sqrt(last.observed)) {
            return 0;
        }
        for (int step = 1; step <= STEPS; step++) {
            Starts next = trial(step, learned);
            if (next.deficit() <= 0) {
                return step - 1 + last.deficit() / (double) (last.deficit() - next.deficit());
            }
            last = next;
        }
        return STEPS;
    }

    private Starts trial(double tried, Case learned) {
        Case problem = with(tried, learned);
        return Threads.compute(stretches, threads, from -> starts(problem, from)).stream()
                .reduce(new Starts(0, 0, 0), Starts::plus);
    }

    /** The first hours of stretches that are spread evenly over the learning hours, and have records throughout. */
    private static List<Integer> stretches(History history) {
        int[] whole = IntStream.range(0, history.hours() / STRETCH_HOURS)
                .map(index -> index * STRETCH_HOURS)
                .filter(from -> IntStream.range(from, from + STRETCH_HOURS).allMatch(history::recorded))
                .toArray();
        int affordable = TRIAL_UNIT_HOURS / (STRETCH_HOURS * history.units());
        int count = Math.min(whole.length, Math.max(FEWEST_STRETCHES, Math.min(MOST_STRETCHES, affordable)));
        return IntStream.range(0, count)
                .mapToObj(index -> whole[(2 * index + 1) * whole.length / (2 * count)])
                .toList();
    }

    /** On both sides, a start is the first hour with output. */
    private Starts starts(Case problem, int from) {
        Case stretch = RecordedStates.begin(
                history, from, problem.window(from, STRETCH_HOURS).build());
        if (!(Solver.solve(stretch, ROUGHLY) instanceof Solution solution)) {
            return new Starts(0, 0, 1);
        }
        Schedule schedule = solution.schedule();
        int modelled = 0;
        int observed = 0;
        for (int unit = 0; unit < history.units(); unit++) {
            for (int hour = EDGE_HOURS; hour < STRETCH_HOURS - EDGE_HOURS; hour++) {
                modelled += schedule.mw(unit, hour) > 0 && schedule.mw(unit, hour - 1) == 0 ? 1 : 0;
                observed += history.unit(unit).starts(from + hour) ? 1 : 0;
            }
        }
        return new Starts(modelled, observed, 0);
    }

    private Case with(double chosen, Case problem) {
        double[] reserveMw = new double[problem.hours()];
        Arrays.fill(reserveMw, mw(chosen));
        return problem.toBuilder().reserve(reserveMw, price(chosen)).build();
    }

    private double mw(double chosen) {
        return Math.rint(roomsMw.quantile(quantile(chosen)));
    }

    private static double quantile(double chosen) {
        return LEAST_QUANTILE + QUANTILE_STEP * chosen;
    }

    private double price(double chosen) {
        return OfferCurve.cents(LEAST_PRICE_SHARE * Math.pow(PRICE_STEP, chosen) * typicalPrice);
    }
}
