package cems.cli.sweep;

import cems.cli.cases.CaseFlags;
import cems.cli.cases.Flags;
import cems.cli.rolling.RollingFlags;
import cems.cli.solve.SolverFlags;
import cems.ingest.BadInputException;
import cems.model.Renewable;
import cems.model.SolveOptions;
import cems.model.Sweep;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** All flags that state one sweep, as a mixin. Each is also a key of a study file. */
public final class SweepFlags {
    @Option(
            names = "--bids",
            paramLabel = "LIST",
            converter = Bids.Converter.class,
            description = "$/MWh: a list such as 0,-26,-75, ranges FROM:TO:STEP such as 0:-150:25, or both.")
    private @Nullable Bids bids;

    @Option(
            names = "--bid-source",
            paramLabel = "NAME",
            description = "Whose bid is swept. Default: wind, or with --pglib every renewable.")
    private @Nullable String source;

    @Option(
            names = "--repeats",
            paramLabel = "N",
            description = "Solve each bid N more times, with near ties broken anew, to sample the spread of emissions.")
    private int repeats;

    @Option(names = "--schedules", description = "Also write each bid's schedule, as 'cems solve' would.")
    private boolean schedules;

    @Mixin
    private final CaseFlags caseFlags = new CaseFlags();

    @Mixin
    private final SolverFlags solverFlags = new SolverFlags();

    @Mixin
    private final RollingFlags rollingFlags = new RollingFlags();

    /** The sweep that these words of a command line state. */
    public static SweepFlags parse(List<String> words) {
        return Flags.parse(new SweepFlags(), words.toArray(String[]::new));
    }

    /** From the highest to the lowest. */
    public List<Double> bids() {
        if (bids == null) {
            throw new BadInputException("A sweep needs bids, such as --bids=0,-26,-75, or else --study FILE.");
        }
        return bids.perMwh();
    }

    /** What bids, in words. */
    public String source() {
        return source != null ? source : everySourceBids() ? "renewable output" : Renewable.WIND;
    }

    /** Whether the sweep sets the bid of the source with this name. */
    public boolean sweeps(String name) {
        return everySourceBids() || name.equals(source());
    }

    public boolean keepsSchedules() {
        return schedules;
    }

    public CaseFlags caseFlags() {
        return caseFlags;
    }

    public SolveOptions options() {
        return solverFlags.options();
    }

    public Sweep sweep() {
        Sweep plain = Sweep.of(bids()).withRepeats(repeats);
        Sweep sweep = everySourceBids() ? plain.withEverySource() : plain.withSource(source());
        return rollingFlags.horizon().map(sweep::withHorizon).orElse(sweep);
    }

    private boolean everySourceBids() {
        return source == null && caseFlags.isPglib();
    }
}
