package cems.cli.backcast;

import cems.cli.rolling.RollingFlags;
import cems.cli.solve.SolverFlags;
import cems.model.Horizon;
import cems.model.SolveOptions;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a backcast's cases are solved. Its errors are far above a solver's, so it asks less than {@code solve} does. */
final class SolvingFlags {
    private static final int MOST_HOURS_AT_ONCE = 336;
    private static final Horizon WEEKS = new Horizon(168, 24);

    @Option(
            names = "--gap",
            paramLabel = "SHARE",
            description = "Stop once a schedule is proven within this share of the optimum. Default: 0.005.")
    private String gap = "0.005";

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each solve or window. Default: 60.")
    private String timeLimit = "60";

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--seed", paramLabel = "N", description = "The solver's. Default: 0.")
    private long seed;

    @Mixin
    private final RollingFlags rolling = new RollingFlags();

    SolveOptions options() {
        return SolverFlags.parse("--gap=" + gap, "--time-limit=" + timeLimit, "--threads=" + threads, "--seed=" + seed)
                .options();
    }

    /** More than two weeks roll, whether or not the user asks. */
    Optional<Horizon> horizon(int hours) {
        return rolling.horizon().or(() -> hours > MOST_HOURS_AT_ONCE ? Optional.of(WEEKS) : Optional.empty());
    }
}
