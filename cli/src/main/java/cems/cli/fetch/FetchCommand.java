package cems.cli.fetch;

import cems.cli.ExitCode;
import cems.cli.terminal.ProgressBar;
import cems.ingest.Fetch;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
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
            "It needs a free key in the environment variable " + Fetch.KEY_VARIABLE + ".",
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

    @Option(names = "--service", paramLabel = "URL", description = "A mirror's address, in place of EPA's.")
    private @Nullable URI address;

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        try (ProgressBar bar = new ProgressBar(err, "Downloading")) {
            Fetch fetch = Fetch.into(folder)
                    .progress((file, bytes, total) -> bar.show(bytes, total))
                    .notices(notice -> {
                        bar.clear();
                        err.println(notice);
                    });
            List<Path> files = (address == null ? fetch : fetch.service(address)).run(year, states, quarters);
            bar.clear();
            files.forEach(spec.commandLine().getOut()::println);
        }
        err.println("Next: cems ingest " + folder);
        return ExitCode.DONE;
    }
}
