package cems.cli.backcast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.cli.Cems;
import cems.cli.solve.Desk;
import cems.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackcastReportTest {
    @Test
    void showsTheComparisonAndLeadsToTheCalibration(@TempDir Path folder) throws IOException {
        World world = new World(folder);
        world.solvesTwice = true;
        world.spare.id = "3_" + Browser.HOSTILE;
        world.spare.down = hour -> hour >= World.SCORED + 24 && hour < World.SCORED + 72;
        Path fitted = world.ingest().path("my fit #1 50%");
        Cems.run("calibrate", "--store", world.path("store"), "--to", "2023-04-02", "--out", fitted)
                .exits(0);
        Files.copy(world.path("fleet.csv"), fitted.resolve("known.csv"));
        world.backcast("--fleet", fitted.resolve("known.csv")).exits(0);
        try (Browser browser = Browser.open(world.path("out/report.html"))) {
            Desk.assertMentions(browser.text(".finding"), "CO2 is", "below the monitors'");
            Desk.assertMentions(
                    browser.text("main > p"),
                    "given only the fleet's total output as demand, the initial state, outages",
                    "Habits come from 2023-03-06 to 2023-04-02.");
            for (String stack : List.of("observed", "modelled")) {
                assertEquals(world.coal.mw[World.SCORED], browser.drawn(stack, "coal", 1)[0], 0.1);
            }
            List<String> co2 = browser.texts("#split tbody tr:nth-child(3) td");
            assertEquals(List.of("CO2 (short tons)", co2.get(1), co2.get(1)), co2.subList(0, 3));
            assertEquals(co2.get(6), co2.get(5));
            assertTrue(co2.get(6).startsWith("-"), co2.toString());
            assertEquals(6, browser.texts("#methods tbody tr").size());
            assertEquals(world.spare.id, browser.text("#units tbody tr:first-child a"));
            Desk.assertMentions(browser.text("#units"), "inferred cogeneration");
            Desk.assertMentions(browser.click("#units tbody tr:first-child a").text("h1"), world.spare.id);
        }
    }
}
