package cems.study.internal.settings;

import cems.ingest.BadInputException;
import cems.model.Horizon;
import cems.model.Method;
import cems.model.SolveOptions;
import cems.study.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** The settings that say how a case is solved. */
public final class SolverKeys {
    static final KeyGroup SOLVER = new KeyGroup("Solver", "SOLVER");
    static final KeyGroup START = new KeyGroup("Solver");
    static final KeyGroup ROLLING = new KeyGroup("Rolling horizon", "ROLLING");

    public static final Key<Double> GAP = SOLVER.add(
                    "gap", "SHARE", SolverKeys::gap, "Stop once proven this near the optimum.")
            .orElse("0.001");
    public static final Key<Double> TIME_LIMIT =
            SOLVER.add("time_limit", "SECONDS", SolverKeys::seconds, "Stop then, with the best schedule so far.");
    public static final Key<Method> METHOD = SOLVER.choice(
                    "method", Method.values(), "Fastest, whole MILP, or as in the paper.")
            .orElse("auto");
    public static final Key<Integer> THREADS = SOLVER.add("threads", "N", Parse.count(1, 1024), "The cores to use.")
            .orElse(String.valueOf(SolveOptions.defaults().threads()));
    public static final Key<Long> SEED = SOLVER.add(
                    "seed",
                    "N",
                    text -> Parse.whole(text, "Give a whole number"),
                    "With --threads, it fixes the schedule.")
            .orElse("0");

    public static final Key<Path> START_FROM =
            START.add("start_from", "DIR", Parse.PATH, "Begin with the schedule and prices of an earlier result.");

    public static final Key<Integer> WINDOW = ROLLING.add(
            "window", "HOURS", Parse.count(1, Integer.MAX_VALUE), "Fix so many hours with each solve, such as 168.");
    public static final Key<Integer> LOOK_AHEAD = ROLLING.add(
                    "look_ahead",
                    "HOURS",
                    Parse.count(0, Integer.MAX_VALUE),
                    "How many more hours each solve sees. Default: 24.")
            .alias("lookahead");

    private static final int USUAL_LOOK_AHEAD_HOURS = 24;

    private SolverKeys() {}

    public static SolveOptions options(Settings settings) {
        SolveOptions options = SolveOptions.defaults()
                .withMethod(METHOD.get(settings))
                .withGap(GAP.get(settings))
                .withThreads(THREADS.get(settings))
                .withSeed(SEED.get(settings));
        return TIME_LIMIT
                .find(settings)
                .filter(Double::isFinite)
                .map(seconds -> options.withTimeLimit(Duration.ofNanos((long) Math.ceil(seconds * 1e9))))
                .orElse(options);
    }

    public static Optional<Horizon> horizon(Settings settings) {
        if (LOOK_AHEAD.isGiven(settings) && !WINDOW.isGiven(settings)) {
            throw new BadInputException(
                    "--look-ahead belongs to a rolling horizon. Add a window, such as --window 168.");
        }
        return WINDOW.find(settings)
                .map(hours -> new Horizon(hours, LOOK_AHEAD.find(settings).orElse(USUAL_LOOK_AHEAD_HOURS)));
    }

    private static double gap(String text) {
        double gap = Parse.AMOUNT.apply(text);
        Parse.require(gap < 1, "Give a share below 1: write 0.5% as 0.005");
        return gap;
    }

    private static double seconds(String text) {
        double seconds = Parse.LIMIT.apply(text);
        Parse.require(seconds > 0, "Give some seconds, or leave it out for no limit");
        return seconds;
    }
}
