package cems.cli.store;

import cems.cli.ExitCode;
import cems.cli.input.SettingFlags;
import cems.cli.terminal.ProgressBar;
import cems.ingest.AbsentHours;
import cems.ingest.Ingest;
import cems.ingest.IngestReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cems ingest}. */
@Command(
        name = "ingest",
        description = "Read EPA's hourly records and unit attributes into the store.",
        footer = {"%nExample:", "  cems ingest emissions-hourly-2023-tx.csv facility-2023.csv"})
public final class IngestCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "Files, folders and archives. Where they overlap, the later one stands.")
    private List<Path> paths = new ArrayList<>();

    @Mixin
    private StoreFlag store = new StoreFlag();

    @Option(names = "--skip-bad-rows", description = "Write bad rows to a file and go on, instead of stopping.")
    private boolean skipBadRows;

    @Option(
            names = "--bad-rows-file",
            paramLabel = "FILE",
            description = "Skip bad rows into this file. Default: bad-rows.csv in the store.")
    private @Nullable Path badRowsFile;

    @Option(
            names = "--absent-hours",
            paramLabel = "auto|off|unknown",
            description = "What an absent row means in a file without off hours. Default: auto.")
    private AbsentHours absentHours = AbsentHours.AUTO;

    @Option(
            names = "--utc-offset",
            paramLabel = "HOURS",
            description = "Standard time's offset for PUDL's records, such as -6. Default: by state and county.")
    private @Nullable Integer utcOffset;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    private final SettingFlags tables = new SettingFlags("TABLES");

    @Override
    public Integer call() {
        CommandLine commandLine = Objects.requireNonNull(spec).commandLine();
        Path badRows = badRowsFile == null ? store.folder().resolve("bad-rows.csv") : badRowsFile;
        Ingest ingest = Ingest.into(store.folder())
                .tableOptions(tables.given().tableOptions())
                .absentHours(absentHours)
                .threads(threads);
        if (skipBadRows || badRowsFile != null) {
            ingest.skipBadRows(badRows);
        }
        if (utcOffset != null) {
            ingest.hoursFromUtc(utcOffset);
        }
        IngestReport report;
        try (ProgressBar bar = new ProgressBar(commandLine.getErr(), "Reading files")) {
            report = ingest.progress(bar::show).run(paths);
        }
        report.notices().forEach(commandLine.getErr()::println);
        new AccountText(commandLine.getOut()).print(report, store.folder(), badRows);
        return ExitCode.DONE;
    }
}
