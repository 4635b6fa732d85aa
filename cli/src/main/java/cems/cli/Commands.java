package cems.cli;

import cems.cli.backcast.BackcastCommand;
import cems.cli.calibrate.CalibrateCommand;
import cems.cli.demo.DemoCommand;
import cems.cli.exchange.ExportCommand;
import cems.cli.fetch.FetchCommand;
import cems.cli.grid.CaseCommand;
import cems.cli.solve.CheckCommand;
import cems.cli.solve.SimulateCommand;
import cems.cli.solve.SolveCommand;
import cems.cli.store.IngestCommand;
import cems.cli.store.UnitsCommand;
import cems.cli.sweep.SweepCommand;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The subcommands. */
final class Commands {
    private Commands() {}

    /** In the order of the work, which is the order of {@code --help}. */
    static List<Class<?>> all() {
        List<Class<?>> commands = new ArrayList<>();
        // demo
        commands.add(DemoCommand.class);

        // fetch
        commands.add(FetchCommand.class);

        // ingest, units
        commands.add(IngestCommand.class);
        commands.add(UnitsCommand.class);

        // calibrate
        commands.add(CalibrateCommand.class);

        // case
        commands.add(CaseCommand.class);

        // solve, check, export
        commands.add(SolveCommand.class);
        commands.add(CheckCommand.class);
        commands.add(ExportCommand.class);

        // simulate
        commands.add(SimulateCommand.class);

        // sweep
        commands.add(SweepCommand.class);

        // backcast
        commands.add(BackcastCommand.class);

        commands.add(CompletionCommand.class);
        return commands;
    }

    /** Picocli is slow to inspect a command, so only the one that is named gets more than its name and description. */
    static List<?> neededFor(List<String> args) {
        String name =
                args.stream().filter(word -> !word.startsWith("-")).findFirst().orElse("");
        for (Class<?> command : all()) {
            if (command.getAnnotation(Command.class).name().equals(name)) {
                return List.of(command);
            }
        }
        return all().stream()
                .map(command -> outline(command.getAnnotation(Command.class)))
                .toList();
    }

    private static CommandSpec outline(Command command) {
        CommandSpec spec = CommandSpec.create().name(command.name());
        spec.usageMessage()
                .header(command.header())
                .description(command.description())
                .hidden(command.hidden());
        return spec;
    }
}
