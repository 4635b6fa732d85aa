package cems.cli.solve;

import cems.cli.cases.Amount;
import cems.cli.cases.Flags;
import cems.ingest.BadInputException;
import cems.model.Method;
import cems.model.SolveOptions;
import java.time.Duration;
import picocli.CommandLine.Option;

/** SOLVER: how a case is solved, as a mixin. */
public final class SolverFlags {
    @Option(
            names = "--method",
            paramLabel = "auto|milp|literal",
            description = "The fastest, the tight MILP whole, or the paper's equations one for one. Default: auto.")
    private Method method = Method.AUTO;

    @Option(
            names = "--gap",
            paramLabel = "SHARE",
            converter = Amount.class,
            description = "Stop once the schedule is proven within this share of the optimum. Default: 0.001.")
    private double gap = 0.001;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = Amount.class,
            description = "Stop then, with the best schedule so far.")
    private double timeLimit = Double.POSITIVE_INFINITY;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same input, seed and threads give the same schedule. Default: 0.")
    private long seed;

    /** The flags that these words of a command line state. */
    public static SolverFlags parse(String... words) {
        return Flags.parse(new SolverFlags(), words);
    }

    public SolveOptions options() {
        if (gap >= 1) {
            throw new BadInputException("--gap is " + gap + ", but must be below 1. Write 0.5% as 0.005.");
        }
        if (threads < 1) {
            throw new BadInputException("--threads is " + threads + ". Give 1 or more.");
        }
        if (timeLimit == 0) {
            throw new BadInputException("--time-limit is 0. Give some seconds, or leave it out for no limit.");
        }
        SolveOptions options = SolveOptions.defaults()
                .withMethod(method)
                .withGap(gap)
                .withThreads(threads)
                .withSeed(seed);
        return Double.isInfinite(timeLimit)
                ? options
                : options.withTimeLimit(Duration.ofNanos((long) Math.ceil(timeLimit * 1e9)));
    }
}
