package cems.cli;

import cems.testing.Browser;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of report prints to a PDF with every chart drawn. */
class PrintTest {
    @TempDir
    static Path inputs;

    @BeforeAll
    static void writeInputs() throws IOException {
        SmallRun.writeInputs(inputs);
    }

    @ParameterizedTest
    @CsvSource({
        "CALIBRATE, report.html units/900002_CC1.html",
        "CASE, report.html",
        "SOLVE, report.html",
        "NETWORK, report.html",
        "SIMULATE, report.html",
        "ENSEMBLE, report.html",
        "STUDY, report.html",
        "BACKCAST, report.html"
    })
    void printsEveryChart(SmallRun run, String pages, @TempDir Path out) throws IOException, InterruptedException {
        run.run(inputs, out).exits(0);
        for (String page : pages.split(" ")) {
            try (Browser browser = Browser.open(out.resolve(page))) {
                browser.assertPrintsEveryChart();
            }
        }
    }
}
