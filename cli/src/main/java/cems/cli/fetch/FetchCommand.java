package cems.cli.fetch;

import cems.cli.ExitCode;
import cems.cli.terminal.ProgressBar;
import cems.ingest.BadInputException;
import cems.ingest.internal.fetch.BulkFile;
import cems.ingest.internal.fetch.Catalogue;
import cems.ingest.internal.fetch.Download;
import cems.ingest.internal.fetch.EpaService;
import cems.ingest.internal.output.OutputFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cems fetch}. */
@Command(
        name = "fetch",
        description = "Download hourly records and unit attributes from EPA.",
        sortOptions = false,
        footer = {
            "",
            "It needs a free key in the environment variable " + EpaService.KEY_VARIABLE + ".",
            "",
            "Example:",
            "  cems fetch --state TX --year 2023"
        })
public final class FetchCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--state", split = ",", paramLabel = "XX", description = "A state's hourly file for the year.")
    private List<String> states = new ArrayList<>();

    @Option(
            names = "--quarter",
            split = ",",
            paramLabel = "1-4",
            description = "The whole country's hourly file for a quarter. The current year has only these.")
    private List<Integer> quarters = new ArrayList<>();

    @Option(names = "--year", required = true, paramLabel = "YEAR", description = "Its unit attributes come too.")
    private int year;

    @Option(names = "--into", paramLabel = "DIR", description = "Where the files go. Default: ${DEFAULT-VALUE}.")
    private Path folder = Path.of("data-raw");

    @Option(
            names = "--service",
            paramLabel = "URL",
            description = "EPA's address or a mirror's. Default: ${DEFAULT-VALUE}")
    private URI address = URI.create("https://api.epa.gov/easey/");

    @Override
    public Integer call() throws IOException {
        if (states.isEmpty() && quarters.isEmpty()) {
            throw new BadInputException("Say what to download, with --state TX or --quarter 1.");
        }
        PrintWriter err = spec.commandLine().getErr();
        String key = System.getenv(EpaService.KEY_VARIABLE);
        EpaService service = new EpaService(address, key, Duration.ofSeconds(1), err::println);
        OutputFolder.check(folder);
        for (BulkFile file : wanted(Catalogue.of(service), err)) {
            Download download = new Download(service, file, folder);
            if (download.isUpToDate()) {
                err.println(file.name() + " is up to date.");
            } else {
                err.printf(Locale.ROOT, "Downloading %s, %,.1f MB.%n", file.name(), file.bytes() / 1e6);
                try (ProgressBar bar = new ProgressBar(err, file.name())) {
                    download.run(bytes -> bar.show(bytes, file.bytes()));
                }
            }
            spec.commandLine().getOut().println(download.target());
        }
        err.println("Next: cems ingest " + folder);
        return ExitCode.DONE;
    }

    private List<BulkFile> wanted(Catalogue catalogue, PrintWriter err) {
        List<BulkFile> files = new ArrayList<>();
        states.forEach(state -> files.add(catalogue.state(state, year)));
        quarters.forEach(quarter -> files.add(catalogue.quarter(quarter, year)));
        catalogue
                .facilities(year)
                .ifPresentOrElse(files::add, () -> err.println("EPA lists no unit attributes for " + year + "."));
        return files;
    }
}
