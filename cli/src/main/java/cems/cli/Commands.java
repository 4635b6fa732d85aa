package cems.cli;

import cems.cli.calibrate.CalibrateCommand;
import cems.cli.demo.DemoCommand;
import cems.cli.exchange.ExportCommand;
import cems.cli.fetch.FetchCommand;
import cems.cli.solve.CheckCommand;
import cems.cli.solve.SolveCommand;
import cems.cli.store.IngestCommand;
import cems.cli.store.UnitsCommand;
import cems.cli.study.SweepCommand;
import cems.cli.study.TaskCommand;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;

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

        // solve, check, export
        commands.add(SolveCommand.class);
        commands.add(CheckCommand.class);
        commands.add(ExportCommand.class);

        // sweep
        commands.add(SweepCommand.class);
        commands.add(TaskCommand.class);

        // backcast

        commands.add(CompletionCommand.class);
        return commands;
    }

    /** Only the command that is named, where one is: picocli is slow to inspect them all. */
    static List<Class<?>> neededFor(List<String> args) {
        for (Class<?> command : all()) {
            if (args.indexOf(command.getAnnotation(Command.class).name()) == 0) {
                return List.of(command);
            }
        }
        return all();
    }
}
