package cems.cli.backcast;

import cems.calibrate.internal.backcast.Backcast;
import cems.calibrate.internal.backcast.Request;
import cems.calibrate.internal.backcast.Span;
import cems.cli.ExitCode;
import cems.cli.input.HourConverter;
import cems.cli.results.Provenance;
import cems.cli.solve.Interruption;
import cems.cli.store.StoreFlag;
import cems.ingest.BadInputException;
import cems.ingest.Store;
import cems.ingest.internal.output.OutputFolder;
import cems.model.Horizon;
import cems.model.SolveOptions;
import cems.study.internal.page.Page;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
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
        description = "Let a fleet meet its own recorded output, and compare the schedule with the monitors.",
        footer = {
            "",
            "Example:",
            "  cems calibrate --store S --state WV --to 2017-06-30 --out F",
            "  cems backcast --store S --fleet F/fleet.csv --from 2017-10-09 --hours 168 --out B"
        })
public final class BackcastCommand implements Callable<Integer> {
    private static final int MOST_HOURS = 10 * 8784;

    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private final StoreFlag storeFlag = new StoreFlag();

    @Option(
            names = "--from",
            required = true,
            paramLabel = "DATE",
            converter = HourConverter.class,
            description = "The first day or hour to score.")
    private LocalDateTime from = LocalDateTime.MIN;

    @Option(names = "--hours", paramLabel = "N", description = "How many hours to score. Default: 168.")
    private int hours = 168;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the results go.")
    private Path folder = Path.of("");

    @Mixin
    private final MarketFlags market = new MarketFlags();

    @Mixin
    private final InferenceFlags inference = new InferenceFlags();

    @Mixin
    private final SolvingFlags solving = new SolvingFlags();

    @Override
    public Integer call() throws IOException {
        CommandSpec command = Objects.requireNonNull(spec);
        PrintWriter err = command.commandLine().getErr();
        Span scored = scored();
        SolveOptions options = solving.options();
        Optional<Horizon> horizon = solving.horizon(hours);
        OutputFolder.check(folder);
        BackcastFolder.refuseToReplace(folder, market.files());
        List<String> warnings = new ArrayList<>();
        Consumer<String> warn = warning -> {
            warnings.add(warning);
            err.println("Warning: " + warning);
        };
        Request request = new Request(
                market.fleet(err::println),
                scored,
                inference.learnOn(),
                inference.inferences(),
                inference.outageHours(),
                bare -> market.layOn(bare, warn));
        Backcast backcast;
        try (Store store = storeFlag.open()) {
            backcast = new Backcast(store, request, warn);
        }
        Optional<Findings> findings;
        try (Interruption interruption = new Interruption(err)) {
            findings = new Runs(backcast, options.withStop(interruption), horizon, err, warn).all(inference.compares());
        }
        if (findings.isEmpty()) {
            return ExitCode.FAILED;
        }
        BackcastReport report =
                new BackcastReport(findings.get(), warnings, new CalibrationLinks(market.files(), folder));
        BackcastFolder.write(folder, findings.get(), report, Provenance.of(command, market.files()));
        PrintWriter out = command.commandLine().getOut();
        BackcastText.print(findings.get(), out);
        out.println();
        out.println("Results are in " + folder + ". Open " + folder.resolve(Page.REPORT) + " to see them.");
        return ExitCode.DONE;
    }

    private Span scored() {
        if (hours < 1 || hours > MOST_HOURS) {
            throw new BadInputException("--hours is " + hours + ". Give 1 to " + MOST_HOURS + "; a week is 168.");
        }
        if (!from.equals(from.truncatedTo(ChronoUnit.HOURS)) || from.getYear() < 1900 || from.getYear() > 2999) {
            throw new BadInputException(
                    "--from is " + from + ", which begins no recorded hour. Write it like 2017-03-20T06:00.");
        }
        return new Span(from, hours);
    }
}
