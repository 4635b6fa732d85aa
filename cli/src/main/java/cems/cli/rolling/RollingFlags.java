package cems.cli.rolling;

import cems.ingest.BadInputException;
import cems.model.Horizon;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of a rolling horizon. */
public final class RollingFlags {
    private static final int DEFAULT_LOOK_AHEAD_HOURS = 24;

    @Option(
            names = "--window",
            paramLabel = "HOURS",
            description = "Roll: fix so many hours with each solve, such as 168. --gap and --time-limit then hold for"
                    + " each window, and no bound is claimed for the whole.")
    @Nullable
    Integer windowHours;

    @Option(
            names = {"--look-ahead", "--lookahead"},
            paramLabel = "HOURS",
            description = "How many more hours each solve sees. Default: 24.")
    @Nullable
    Integer lookAheadHours;

    /** Empty where the case is solved in one piece. */
    public Optional<Horizon> horizon() {
        if (windowHours == null) {
            if (lookAheadHours != null) {
                throw new BadInputException(
                        "--look-ahead belongs to a rolling horizon. Add a window, such as --window 168.");
            }
            return Optional.empty();
        }
        return Optional.of(
                new Horizon(windowHours, lookAheadHours == null ? DEFAULT_LOOK_AHEAD_HOURS : lookAheadHours));
    }
}
