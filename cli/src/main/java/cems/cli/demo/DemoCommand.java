package cems.cli.demo;

import cems.calibrate.FleetFile;
import cems.cli.ExitCode;
import cems.cli.Main;
import cems.cli.calibrate.TextTable;
import cems.model.Unit;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cems demo}. It runs the same commands that a user would, and shows each one. */
@Command(
        name = "demo",
        description = "Run ingest, calibrate and solve on synthetic records. Needs no data and no network.",
        footerHeading = "%nExample:%n",
        footer = "  cems demo --out try")
public final class DemoCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: cems-demo.")
    private Path out = Path.of("cems-demo");

    @Override
    public Integer call() throws IOException {
        PrintWriter text = spec.commandLine().getOut();
        SyntheticExample example = new SyntheticExample(out.resolve("synthetic"));
        Path store = out.resolve("store");
        Path fleet = out.resolve("fleet");
        Path result = out.resolve("result");
        List<Unit> known = example.write();
        text.println("Generated a year of synthetic monitor records for " + known.size() + " units from "
                + example.knownFleet() + ".");
        int code = run("ingest", example.records(), "--store", store);
        if (code == ExitCode.DONE) {
            code = run("calibrate", "--store", store, "--out", fleet);
        }
        if (code == ExitCode.DONE) {
            compare(known, FleetFile.read(fleet.resolve("fleet.csv")), text);
            code = run(
                    "solve",
                    "--fleet",
                    fleet.resolve("fleet.csv"),
                    "--series",
                    example.series(),
                    "--wind-bid",
                    -26,
                    "--gap",
                    0.005,
                    "--out",
                    result);
        }
        if (code == ExitCode.DONE) {
            text.println();
            text.println("The results are in " + out.toAbsolutePath().normalize() + ". Open these in a browser:");
            text.println("  " + fleet.resolve("report.html") + "   the calibrated units");
            text.println("  " + result.resolve("report.html") + "  the schedule");
        }
        return code;
    }

    private int run(Object... words) {
        String[] args = Stream.of(words).map(String::valueOf).toArray(String[]::new);
        PrintWriter text = spec.commandLine().getOut();
        text.println();
        text.println("$ cems "
                + Stream.of(args)
                        .map(word -> word.contains(" ") ? '"' + word + '"' : word)
                        .collect(Collectors.joining(" ")));
        return Main.run(text, spec.commandLine().getErr(), args);
    }

    private static void compare(List<Unit> known, List<Unit> fitted, PrintWriter text) {
        TextTable table = new TextTable(1, "unit", "QMIN MW", "A MMBtu/MWh", "S MMBtu", "MD h");
        for (Unit truth : known) {
            for (Unit unit : fitted) {
                if (unit.id().equals(truth.id())) {
                    Function<ToDoubleFunction<Unit>, String> both = value -> TextTable.number(value.applyAsDouble(unit))
                            + " (" + TextTable.number(value.applyAsDouble(truth)) + ")";
                    table.row(
                            unit.id(),
                            both.apply(Unit::minMw),
                            both.apply(
                                    each -> each.fuelCurve().segments().get(0).mmbtuPerMwh()),
                            both.apply(each -> each.startTiers().get(0).fuelMmbtu()),
                            both.apply(Unit::minDownHours));
                }
            }
        }
        text.println();
        text.println("Calibrated values, with the known ones in brackets:");
        table.print(text);
    }
}
