package cems.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code cems} command. */
@Command(
        name = "cems",
        description = "From EPA's hourly monitor records to a proven unit commitment.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {"", "Example:", "  cems demo", "", "See 'cems COMMAND --help' for a command's flags."})
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of a failure.")
    boolean debug;

    private Main() {}

    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        System.exit(run(out, err, args));
    }

    /** Runs one command line and returns its {@link ExitCode}. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        Main main = new Main();
        CommandLine line = new CommandLine(main);
        Commands.neededFor(List.of(args)).forEach(line::addSubcommand);
        line.setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(28)
                .setParameterExceptionHandler((problem, words) -> Failures.usage(problem, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, main.debug, err));
        try {
            return line.execute(args);
        } catch (VirtualMachineError | LinkageError | AssertionError failure) {
            return Failures.report(failure, main.debug, err);
        } finally {
            out.flush();
            err.flush();
        }
    }
}
