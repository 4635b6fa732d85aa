package cems.cli.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What to ask of Slurm. A flag that is not given is left to the cluster's default. */
public final class SlurmFlags {
    @Option(names = "--partition", paramLabel = "NAME", description = "Slurm: the partition.")
    @Nullable
    String partition;

    @Option(names = "--account", paramLabel = "NAME", description = "Slurm: the account to charge.")
    @Nullable
    String account;

    @Option(names = "--time", paramLabel = "TIME", description = "Slurm: wall time for each run, such as 2:00:00.")
    @Nullable
    String time;

    @Option(
            names = {"--memory", "--mem"},
            paramLabel = "SIZE",
            description = "Slurm: memory for each run, such as 4G.")
    @Nullable
    String memory;

    @Option(
            names = "--array-limit",
            paramLabel = "N",
            description = "Slurm: the most runs in one job array. Default: the cluster's limit.")
    @Nullable
    Integer arrayLimit;

    @Option(
            names = "--sbatch",
            paramLabel = "FLAG",
            description = "Slurm: one more flag for sbatch, such as --sbatch=--qos=long.")
    List<String> more = new ArrayList<>();

    List<String> forSbatch() {
        List<String> flags = new ArrayList<>();
        add(flags, "--partition=", partition);
        add(flags, "--account=", account);
        add(flags, "--time=", time);
        add(flags, "--mem=", memory);
        flags.addAll(more);
        return flags;
    }

    private static void add(List<String> flags, String flag, @Nullable String value) {
        if (value != null) {
            flags.add(flag + value);
        }
    }
}
