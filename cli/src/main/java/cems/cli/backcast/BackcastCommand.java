package cems.cli.backcast;

import cems.cli.ExitCode;
import cems.cli.input.SettingFlags;
import cems.cli.solve.Interruption;
import cems.cli.solve.ProgressLog;
import cems.cli.store.StoreFlag;
import cems.ingest.Store;
import cems.study.BackcastJob;
import cems.study.BackcastResult;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cems backcast}. */
@Command(
        name = "backcast",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Let a case or a fleet meet its own recorded output, and compare the schedule with the monitors.",
        footer = {
            "",
            "Without --hours, a case is scored to its end, and a fleet for 168 hours.",
            "Without --time-limit, a solve has 60 seconds, or more if it has no schedule by then.",
            "",
            "Examples:",
            "  cems backcast --store S --case G --from 2017-03-20 --hours 168 --out B",
            "  cems backcast --store S --fleet F/fleet.csv --from 2017-10-09 --hours 168 --out B"
        })
public final class BackcastCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private final StoreFlag storeFlag = new StoreFlag();

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the results go.")
    private Path folder = Path.of("");

    @Mixin
    private final SettingFlags flags = new SettingFlags(
            BackcastJob.DEFAULTS,
            "case fleet from hours fuel_price fuel_prices outages unserved_price spill_price co2_price so2_price nox_price reserve_demand_share gap time_limit threads seed ROLLING TABLES"
                    .split(" ", -1));

    @Mixin
    private final LearningFlags learning = new LearningFlags();

    @Option(names = "--one-solve", description = "Skip the second solve, which shows the result without outages.")
    private boolean oneSolve;

    @Override
    public Integer call() throws IOException {
        CommandLine command = Objects.requireNonNull(spec).commandLine();
        PrintWriter err = command.getErr();
        BackcastJob job;
        try (Store store = storeFlag.open()) {
            job = new BackcastJob(store, flags.given(), learning.options(), folder, err::println);
        }
        try (Interruption interruption = new Interruption(err)) {
            Optional<BackcastResult> result = job.run(!oneSolve, new ProgressLog(err), interruption);
            result.ifPresent(found -> BackcastText.print(found, folder, command.getOut()));
            return result.isPresent() ? ExitCode.DONE : ExitCode.FAILED;
        }
    }
}
