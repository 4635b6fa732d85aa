package cems.cli.sweep;

import static cems.cli.sweep.WindyNights.column;
import static cems.cli.sweep.WindyNights.rounded;
import static cems.cli.sweep.WindyNights.rows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.cli.Cems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    @TempDir
    Path folder;

    private Cems run(Path study, Object... more) {
        Object[] words = {"sweep", "--study", study, "--out", study.resolveSibling("out")};
        return Cems.run(Stream.concat(Stream.of(words), Stream.of(more)).toArray());
    }

    private Path table() {
        return folder.resolve("out/sweep.csv");
    }

    @Test
    void crossesItsListsAndSumsTheWeeks() throws IOException {
        Path study = WindyNights.study(folder, """
                weeks = [2017-01-01, "2017-01-03"]
                fuel_price.gas = [4, 4.5]
                """);
        String said = run(study).exits(0).out();
        assertEquals(List.of(0L, 400L, 0L, 800L, 0L, 400L, 0L, 800L), rounded(table(), "cost_effect"));
        assertEquals("2017-01-03", column(table(), "week").get(4));
        assertEquals("4.5", column(table(), "fuel_price_gas").get(2));
        assertTrue(said.contains("fuel_price_gas 4.5, 2 weeks") && said.contains("cost by +$1,600"), said);

        run(study, "--fuel-price", "gas=4.25", "--from", "2017-01-02").exits(0);
        assertEquals(List.of(0L, 600L), rounded(table(), "cost_effect"));
    }

    @Test
    void mixesSelectRetireScaleAndAdd() throws IOException {
        Files.writeString(folder.resolve("own.csv"), """
                unit,fuel,qmin_mw,qmax_mw,a_mmbtu_per_mwh,b_mmbtu_per_h,fuel_price_per_mmbtu
                n,nuclear,0,30,10,0,0.5
                """);
        run(WindyNights.study(folder, """
                        [[mix]]
                        name = "as it is"
                        [[mix]]
                        name = "=gas"
                        steps = [{ action = "select", type = "Turbine" }]
                        [[mix]]
                        name = "worst retires"
                        steps = [{ action = "retire", mw = 1 }]
                        [[mix]]
                        name = "small coal"
                        steps = [{ action = "scale", fuel = "coal", share = 0.25 }]
                        [[mix]]
                        name = "nuclear"
                        steps = [{ action = "retire", unit = ["c", "g"] }, { action = "add", file = "own.csv", mw = 100 }]
                        """), "--bids=0").exits(0);
        // Small coal is 20 to 50 MW and stays on. Gas makes 50 MW twice, and starts twice for $300.
        long smallCoal = 120 * 20 + 100 * 30 + 600;
        assertEquals(List.of(4800L, 6400L, 6400L, smallCoal, 1000L), rounded(table(), "resource_cost"));
        assertTrue(Files.readString(table()).contains("'=gas"));
    }

    @Test
    void aResizedUnitTakesItsFoldersDerateAndRecordedOutputAlong() throws IOException {
        Path grid = Files.createDirectory(folder.resolve("grid"));
        Files.writeString(grid.resolve("case.toml"), "");
        Files.writeString(grid.resolve("fleet.csv"), """
                unit,fuel,qmin_mw,qmax_mw,a_mmbtu_per_mwh,b_mmbtu_per_h,fuel_price_per_mmbtu,ramp_up_mw_per_h
                c,coal,10,50,10,0,1,10
                g,gas,0,200,10,0,5,
                """);
        Files.writeString(
                grid.resolve("series.csv"), "time,demand_mw,wind_mw\n2017-01-01T01:00,100,0\n2017-01-01T02:00,100,0\n");
        Files.writeString(grid.resolve("outages.csv"), "unit,from,to,max_mw\nc,2017-01-01,2017-01-02,35\n");
        Files.writeString(
                grid.resolve("history.csv"), "unit,from,to,state,mw\nc,2017-01-01T00:00,2017-01-01T01:00,on,20\n");
        run(Files.writeString(folder.resolve("study.toml"), """
                case = "grid"
                bids = [0]
                [[mix]]
                name = "twice"
                steps = [{ action = "scale", fuel = "coal", factor = 2 }]
                """)).exits(0);
        // From 40 MW, coal ramps to 60 and then meets its derate of 70.
        assertEquals(List.of(130L * 10 + 70 * 50), rounded(table(), "resource_cost"));
    }

    @Test
    void aFailedRunNeitherStopsNorHidesAmongTheOthers() throws IOException {
        Path study = WindyNights.study(folder, """
                weeks = [2017-01-01, 2019-01-01, 2017-01-02]
                [[mix]]
                name = "typo"
                steps = [{ action = "retire", fuel = "caol" }]
                [[mix]]
                name = "fine"
                """);
        Cems result = run(study).exits(1);
        assertEquals(
                "failed ".repeat(6) + "optimal optimal failed failed optimal optimal",
                String.join(" ", column(table(), "status")));
        assertTrue(column(table(), "error").get(0).contains("Did you mean 'coal'?"));
        assertTrue(result.err().contains("4 of 6 runs failed"), result.err());
        assertTrue(result.out().contains("2 of 3 weeks"), result.out());
        assertTrue(Files.readString(folder.resolve("out/report.html")).contains("caol"));
        assertTrue(run(study).exits(1).err().contains("Done already: 2. To do: 4."));
    }

    @Test
    void onlyRunsWhoseInputsChangedAreRedone() throws IOException {
        Path here = folder.resolve("here");
        run(WindyNights.study(here, "wind_scale = [1, 0.9]")).exits(0);
        Path there = Files.move(here, folder.resolve("there"));
        Path study = WindyNights.study(there, "wind_scale = [1, 0.9, 0.8] # one more");
        assertTrue(run(study).exits(0).err().contains("Done already: 2. To do: 1."));

        Files.writeString(results(there.resolve("out")).get(0), "{\"format_version\": 2, \"ru");
        assertTrue(run(study).exits(0).err().contains("Done already: 2. To do: 1."));
        assertTrue(run(study, "--gap=0.5").exits(0).err().contains("To do: 3."));
        run(study).exits(0);

        Files.writeString(there.resolve("fleet.csv"), WindyNights.FLEET.replace(",50,3,4,", ",75,3,4,"));
        assertTrue(run(study).exits(0).err().contains("To do: 3."));
        assertEquals(500, rounded(there.resolve("out/sweep.csv"), "cost_effect").get(1));
    }

    @Test
    void aCaseFolderCountsByItsFilesWhereverItLies() throws IOException {
        Path here = folder.resolve("here");
        WindyNights.study(here.resolve("grid"), "");
        Files.writeString(here.resolve("grid/case.toml"), "hours = 3\n");
        run(Files.writeString(here.resolve("study.toml"), "case = 'grid'\nbids = [0, -26]\n"))
                .exits(0);
        Path there = Files.move(here, folder.resolve("there"));
        assertTrue(run(there.resolve("study.toml")).exits(0).err().contains("To do: 0."));

        Files.writeString(there.resolve("grid/fleet.csv"), WindyNights.FLEET.replace(",50,3,4,", ",75,3,4,"));
        run(there.resolve("study.toml")).exits(0);
        assertEquals(List.of(0L, 500L), rounded(there.resolve("out/sweep.csv"), "cost_effect"));
    }

    @Test
    void theFindingCountsTheHoursBelowAnyDemandMetOverAllWeeks() throws IOException {
        WindyNights.study(folder.resolve("grid"), "");
        Files.writeString(folder.resolve("grid/case.toml"), "[about]\nlowest_demand_met_mw = 40\n");
        String study = "case = 'grid'\nbids = [0, -26]\nhours = 3\nweeks = [2017-01-01, 2017-01-02]\n";
        String said = run(Files.writeString(folder.resolve("study.toml"), study))
                .exits(0)
                .out();
        assertTrue(said.contains("40 MW, the least demand that the fleet has met, in 2 of the 6 hours"), said);
        assertTrue(said.contains("has not been scored"), said);
    }

    @Test
    void aCasesCaveatIsRepeatedAsTextWithEveryKindOfResult() throws IOException {
        Path grid = folder.resolve("grid");
        WindyNights.study(grid, "");
        Files.writeString(grid.resolve("case.toml"), "[about]\ncaveat = 'Load is <b>made up.'\n");
        for (String command : List.of("solve", "simulate", "sweep")) {
            Path out = folder.resolve(command);
            String bid = command.equals("sweep") ? "--bids=0,-26" : "--wind-bid=-26";
            Cems.run(command, "--case", grid, "--hours", 3, bid, "--out", out).exits(0);
            String report = Files.readString(out.resolve("report.html"));
            assertTrue(report.contains("Load is &lt;b&gt;made up."), command);
            assertFalse(report.contains("<b>made up"), command);
        }
        assertTrue(Files.readString(folder.resolve("solve/summary.json")).contains("made up."));
    }

    @Test
    void somebodyElsesFileAmongTheRunsIsLeftAlone() throws IOException {
        Path study = WindyNights.study(folder, "");
        run(study).exits(0);
        Path stored = Files.writeString(results(folder.resolve("out")).get(0), "my notes");
        assertTrue(run(study).exits(2).err().contains(stored.getFileName().toString()));
        assertEquals("my notes", Files.readString(stored));
    }

    @Test
    void aFailedRedoKeepsTheStoredResult() throws IOException {
        Path study = WindyNights.study(folder, "");
        run(study).exits(0);
        Files.writeString(folder.resolve("fleet.csv"), "unit,fuel\nc,coal\n");
        run(study).exits(2);
        Files.writeString(folder.resolve("fleet.csv"), WindyNights.FLEET);
        assertTrue(run(study).exits(0).err().contains("To do: 0."));
    }

    @Test
    void aStudyKilledHalfwayAndResumedEqualsOneThatRanThrough() throws Exception {
        String prices = IntStream.range(0, 12).mapToObj(Integer::toString).collect(Collectors.joining(","));
        Path study = WindyNights.study(folder, "co2_price = [" + prices + "]");
        Path out = folder.resolve("out");
        Process process = WindyNights.process(
                        folder.resolve("log"), "sweep", "--study", study, "--out", out, "--jobs=1")
                .start();
        OneNodeSlurm.await("some runs", () -> !process.isAlive() || results(out).size() >= 2);
        process.destroyForcibly().waitFor();
        int done = results(out).size();
        assertFalse(Files.exists(table()), "the study ended before it could be killed");

        assertTrue(run(study).exits(0).err().contains("Done already: " + done + "."));
        Cems.run("sweep", "--study", study, "--out", folder.resolve("through")).exits(0);
        assertEquals(rows(folder.resolve("through/sweep.csv")), rows(table()));
        assertEquals(24, rows(table()).size());
    }

    private static List<Path> results(Path out) throws IOException {
        if (!Files.isDirectory(out.resolve("runs"))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(out.resolve("runs"))) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }
}
