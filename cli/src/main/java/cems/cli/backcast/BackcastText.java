package cems.cli.backcast;

import cems.calibrate.Ledger;
import cems.calibrate.Measurement;
import cems.calibrate.Quantity;
import cems.cli.calibrate.TextTable;
import cems.cli.terminal.Terminal;
import cems.study.BackcastResult;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** A backcast's result on the terminal. */
final class BackcastText {
    private static final List<String> ERRORS_SHOWN =
            List.of("co2_error_percent", "share_error_points", "starts_error_percent", "marginal_co2_error_percent");

    private BackcastText() {}

    static void print(BackcastResult result, Path folder, PrintWriter out) {
        out.printf("%s%n%n", result.finding());
        TextTable fuels = new TextTable(
                1,
                "Fuel",
                "MWh: observed",
                "modelled",
                "CO2 tons: observed",
                "modelled",
                "Starts: observed",
                "modelled");
        for (String fuel : result.observed().fuels()) {
            fuels.row(amounts(
                    fuel,
                    result,
                    (ledger, quantity) ->
                            Arrays.stream(ledger.ofFuel(fuel, quantity)).sum()));
        }
        fuels.row(amounts("All", result, Ledger::total));
        fuels.print(out);
        out.println();
        TextTable methods = new TextTable(
                1, errors("Error of", result.errors().values().iterator().next(), Measurement::text));
        result.errors()
                .forEach((name, errors) ->
                        methods.row(errors(name, errors, error -> number("%+.1f", error.modelled()))));
        methods.print(out);
        out.println();
        TextTable response = new TextTable(1, "Response", "observed", "modelled");
        result.response()
                .forEach(each ->
                        response.row(each.text(), number("%,.2f", each.observed()), number("%,.2f", each.modelled())));
        response.print(out);
        out.println();
        result.notes().forEach(out::println);
        out.println();
        out.println(Terminal.whereResultsAre(folder));
    }

    private static String[] amounts(String name, BackcastResult result, ToDoubleBiFunction<Ledger, Quantity> sum) {
        return cells(
                name,
                Stream.of(Quantity.MWH, Quantity.CO2_TON, Quantity.STARTS)
                        .flatMap(quantity -> Stream.of(result.observed(), result.modelled())
                                .map(ledger -> number("%,.0f", sum.applyAsDouble(ledger, quantity)))));
    }

    private static String[] errors(String first, List<Measurement> errors, Function<Measurement, String> text) {
        return cells(
                first,
                errors.stream()
                        .filter(error -> ERRORS_SHOWN.contains(error.key()))
                        .map(text));
    }

    private static String number(String format, double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, format, value) : "-";
    }

    private static String[] cells(String first, Stream<String> others) {
        return Stream.concat(Stream.of(first), others).toArray(String[]::new);
    }
}
