package cems.cli.grid;

import cems.calibrate.CalibrationOptions;
import cems.calibrate.GridBuilder;
import cems.calibrate.GridCase;
import cems.calibrate.LearningOptions;
import cems.cli.ExitCode;
import cems.cli.input.SettingFlags;
import cems.cli.store.FilterFlags;
import cems.cli.store.StoreFlag;
import cems.ingest.DateRange;
import cems.ingest.Store;
import cems.model.Case;
import cems.model.Unit;
import cems.study.Grids;
import cems.study.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cems case}. */
@Command(
        name = "case",
        description = "Make a balancing authority's case from the store: fleet, behaviour, fuel prices and demand.",
        footer = {
            "%nExamples:",
            "  cems case --ba LGEE --from 2017-01-01 --to 2017-12-31 --out lgee",
            "  cems case --ba ERCO --from 2017-07-01 --to 2017-12-31 --learn-to 2017-06-30 \\",
            "      --series native_Load_2017.xlsx IntGenbyFuel2017.xlsx --out ercot"
        })
public final class CaseCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private StoreFlag storeFlag = new StoreFlag();

    @Option(
            names = "--ba",
            required = true,
            split = ",",
            paramLabel = "CODE",
            description = "The balancing authority, such as ERCO.")
    private List<String> authorities = new ArrayList<>();

    @Option(names = "--from", required = true, paramLabel = "DATE", description = "The first day, such as 2017-01-01.")
    private String from = "";

    @Option(names = "--to", required = true, paramLabel = "DATE", description = "The last day, which is included.")
    private String to = "";

    @Option(
            names = "--learn-from",
            paramLabel = "DATE",
            description = "The first day to learn from. Default: 1 January.")
    private @Nullable String learnFrom;

    @Option(names = "--learn-to", paramLabel = "DATE", description = "The last such day. Default: 31 December.")
    private @Nullable String learnTo;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The case folder to write.")
    private Path out = Path.of("");

    @Option(
            names = "--network",
            paramLabel = "DIR",
            description = "Put plants and load on this network: buses.csv and lines.csv, or RTS-GMLC's layout.")
    private @Nullable Path network;

    @Option(
            names = "--without",
            split = ",",
            paramLabel = "PART",
            description = "Do not infer these: outages, must-run, seasonal-max, adders, reserve.")
    private List<String> without = new ArrayList<>();

    @Option(names = "--threads", paramLabel = "N", description = "Units to fit at once. Default: every core.")
    private int threads = CalibrationOptions.DEFAULT.threads();

    @Mixin
    private final SettingFlags series = new SettingFlags("series", "must_take", "renewable", "SERIES", "TABLES");

    @Override
    public Integer call() throws IOException {
        CommandLine commandLine = Objects.requireNonNull(spec).commandLine();
        DateRange days = new DateRange(
                FilterFlags.day("--from", from, LocalDate.MIN), FilterFlags.day("--to", to, LocalDate.MAX));
        LearningOptions learning = learning(days);
        Settings settings = series.given();
        List<Path> inputs = settings.values("series").stream().map(Path::of).toList();
        Grids.check(out, inputs);
        try (Store store = storeFlag.open()) {
            GridBuilder builder = Grids.withSeries(GridBuilder.of(store, authorities, days), settings);
            if (network != null) {
                Grids.withNetwork(builder, network, days, commandLine.getErr()::println);
            }
            GridCase grid = builder.calibration(CalibrationOptions.DEFAULT.withThreads(threads))
                    .learning(learning)
                    .build(commandLine.getErr()::println);
            Grids.write(grid, inputs, out);
            print(grid, commandLine.getOut());
        }
        return ExitCode.DONE;
    }

    /** An end that is not given is that of the case's year, or of the other end's year if that lies beyond. */
    private LearningOptions learning(DateRange days) {
        LearningOptions options = LearningOptions.DEFAULT.without(without).withThreads(threads);
        if (learnFrom == null && learnTo == null) {
            return options;
        }
        LocalDate first = FilterFlags.day("--learn-from", learnFrom, days.from());
        LocalDate last = FilterFlags.day("--learn-to", learnTo, days.to());
        return options.withDays(new DateRange(
                learnFrom == null
                        ? DateRange.year(Math.min(first.getYear(), last.getYear()))
                                .from()
                        : first,
                learnTo == null
                        ? DateRange.year(Math.max(first.getYear(), last.getYear()))
                                .to()
                        : last));
    }

    private void print(GridCase grid, PrintWriter text) {
        Case problem = grid.problem();
        text.printf(
                Locale.ROOT,
                "%s: %,d units with %,.0f MW net, over %,d hours. Learned from %s to %s.%n",
                String.join(" and ", grid.authorities().values()),
                problem.units().size(),
                problem.units().stream().mapToDouble(Unit::maxMw).sum(),
                problem.hours(),
                grid.learnedOn().from(),
                grid.learnedOn().to());
        grid.findings().forEach(text::println);
        grid.behaviour().notes().forEach(text::println);
        text.println();
        text.println("Wrote " + out + ". Open " + out.resolve("report.html") + " to see where each number came from.");
        text.println("Test it against the records with 'cems backcast --case " + out + "'.");
    }
}
