package cems.study.internal.settings;

import java.util.List;

/** The settings that say what is swept, and what Slurm is asked for. */
public final class SweepKeys {
    static final KeyGroup SWEEP = new KeyGroup("The sweep", "SWEEP");
    static final KeyGroup SLURM = new KeyGroup("Slurm", "SLURM").rare();

    public static final Key<List<Double>> BIDS = SWEEP.add(
                    "bids", "LIST", Bids::parse, "$/MWh, such as 0,-26,-75, or ranges such as 0:-150:25.")
            .as(Key.Shape.JOINED);
    public static final Key<String> BID_SOURCE =
            SWEEP.add("bid_source", "NAME", Parse.TEXT, "Whose bid is swept. Default: all that count as wind.");
    public static final Key<Integer> ENSEMBLE = SWEEP.add(
            "ensemble", "N", Parse.count(2, 10_000), "Repeat it on N draws of the uncertain inputs, such as 20.");
    public static final Key<Double> FUEL_PRICE_SPREAD = SWEEP.add(
                    "fuel_price_spread", "SHARE", Parse.SHARE, "Standard deviation of the fuel prices drawn.")
            .orElse("0.05");
    public static final Key<Integer> REPEATS = SWEEP.add(
                    "repeats", "N", Parse.count(0, 1000), "Further solves of each bid, ties broken anew.")
            .orElse("0");
    public static final Key<Boolean> SCHEDULES =
            SWEEP.toggle("schedules", "Also write each bid's schedule, as 'cems solve' would.");

    public static final Key<String> PARTITION = SLURM.add("partition", "NAME", Parse.TEXT, "Slurm's partition.");
    public static final Key<String> ACCOUNT = SLURM.add("account", "NAME", Parse.TEXT, "The Slurm account to charge.");
    public static final Key<String> TIME =
            SLURM.add("time", "TIME", Parse.TEXT, "Slurm's wall time for each run, such as 2:00:00.");
    public static final Key<String> MEMORY = SLURM.add(
                    "memory", "SIZE", Parse.TEXT, "Slurm's memory for each run, such as 4G.")
            .alias("mem");
    public static final Key<Integer> ARRAY_LIMIT = SLURM.add(
            "array_limit",
            "N",
            Parse.count(1, Integer.MAX_VALUE),
            "The most runs in one job array. Default: the cluster's limit.");
    public static final Key<String> SBATCH = SLURM.add(
                    "sbatch", "FLAG", Parse.TEXT, "One more flag for sbatch, such as --sbatch=--qos=long.")
            .as(Key.Shape.LIST);

    private SweepKeys() {}
}
