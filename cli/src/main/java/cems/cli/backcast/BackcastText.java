package cems.cli.backcast;

import cems.calibrate.internal.backcast.Quantity;
import cems.cli.calibrate.TextTable;
import cems.study.internal.page.Figures;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;

/** A backcast's result on the terminal. */
final class BackcastText {
    private static final int SCORES_SHOWN = 3;

    private BackcastText() {}

    static void print(Findings findings, PrintWriter out) {
        out.println(Sentences.finding(findings));
        out.println();
        TextTable fuels = new TextTable(
                1,
                "Fuel",
                "MWh: observed",
                "modelled",
                "CO2 tons: observed",
                "modelled",
                "Starts: observed",
                "modelled");
        for (Group group : Stream.concat(Group.byFuel(findings).stream(), Stream.of(Group.all(findings)))
                .toList()) {
            Stream<String> amounts = Stream.of(Quantity.MWH, Quantity.CO2_TON, Quantity.STARTS)
                    .flatMap(quantity -> Stream.of(findings.observed(), findings.modelled())
                            .map(ledger -> Figures.whole(group.sum(ledger, quantity))));
            fuels.row(cells(group.names().get(0), amounts));
        }
        fuels.print(out);
        out.println();
        List<Score> scores = Score.all(findings).subList(0, SCORES_SHOWN);
        TextTable methods = new TextTable(1, cells("Error of", scores.stream().map(Score::heading)));
        findings.methods()
                .forEach(method ->
                        methods.row(cells(method.name(), scores.stream().map(score -> score.text(score.of(method))))));
        methods.print(out);
        out.println();
        out.println(Sentences.outages(findings));
        out.println(Sentences.sources(findings));
    }

    private static String[] cells(String first, Stream<String> others) {
        return Stream.concat(Stream.of(first), others).toArray(String[]::new);
    }
}
