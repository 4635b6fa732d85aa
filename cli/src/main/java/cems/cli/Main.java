package cems.cli;

import cems.model.Solver;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The {@code cems} command. */
@Command(
        name = "cems",
        description = "From EPA's hourly monitor records to a proven unit commitment.",
        synopsisSubcommandLabel = "COMMAND",
        optionListHeading = "%n",
        commandListHeading = "%nCommands:%n",
        footer = {"", "Example:", "  cems demo", "", "See 'cems COMMAND --help' for a command's flags."})
public final class Main implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-h", "--help", FlagHelp.IN_FULL},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help, or all of it.")
    boolean help;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of a failure.")
    boolean debug;

    @Option(
            names = {"-V", "--version"},
            description = "Show the versions of cems, HiGHS and Java.")
    boolean version;

    private Main() {}

    public static void main(String[] args) {
        // Libraries format by the default locale, and a Turkish one even changes the case of "i".
        Locale.setDefault(Locale.US);
        StandardOutput results = new StandardOutput();
        PrintWriter out = new PrintWriter(results, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        int exitCode = run(out, err, args);
        results.loss().ifPresent(reason -> err.println("cems: the output could not be written: " + reason + "."));
        System.exit(results.loss().isPresent() ? Math.max(exitCode, ExitCode.FAILED) : exitCode);
    }

    /** Runs one command line and returns its {@link ExitCode}. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = commandLine(Commands.neededFor(List.of(args)));
        Main main = line.getCommand();
        line.setOut(out)
                .setErr(err)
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

    /** Without a subcommand. Not picocli's own version help, which shows a stack trace if HiGHS cannot be loaded. */
    @Override
    public Integer call() {
        if (!version) {
            spec.commandLine().usage(spec.commandLine().getErr());
            return ExitCode.BAD_INPUT;
        }
        PrintWriter out = spec.commandLine().getOut();
        out.println(
                "cems " + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unpackaged"));
        out.println("HiGHS " + Solver.highsVersion());
        out.println("Java " + Runtime.version());
        return ExitCode.DONE;
    }

    static CommandLine commandLine(List<?> commands) {
        CommandLine line = new CommandLine(new Main());
        commands.forEach(line::addSubcommand);
        line.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec()
                        .usageMessage()
                        .sortOptions(false)
                        .abbreviateSynopsis(true)
                        .optionListHeading("%n")
                        .sectionMap()
                        .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, new FlagHelp()));
        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(28);
    }
}
