package cems.ingest;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Ingest in a process of its own, with a heap of 256 MB, for tests that kill or starve it. */
final class IngestProcess {
    static final String STARTED = "started";

    private IngestProcess() {}

    /** Ingests each file in a run of its own, and prints a line for each. The store comes first. */
    public static void main(String[] args) {
        System.out.println(STARTED);
        for (int i = 1; i < args.length; i++) {
            try {
                Ingest.into(Path.of(args[0])).run(List.of(Path.of(args[i])));
                System.out.println("done");
            } catch (BadInputException | UncheckedIOException e) {
                System.out.println(e.getMessage().replace('\n', ' '));
            }
        }
    }

    /** Starts the process, through the words of {@code wrapper} if there are any. */
    static Process start(List<String> wrapper, Path store, List<Path> files) throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Xmx256m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-cp"));
        command.addAll(List.of(System.getProperty("java.class.path"), IngestProcess.class.getName(), store.toString()));
        files.forEach(file -> command.add(file.toString()));
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** The line that each file gave. */
    static List<String> outcomes(Process process) throws InterruptedException {
        List<String> lines =
                process.inputReader(StandardCharsets.UTF_8).lines().skip(1).toList();
        assertEquals(0, process.waitFor(), lines.toString());
        return lines;
    }
}
