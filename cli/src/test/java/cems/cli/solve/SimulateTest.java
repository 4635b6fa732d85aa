package cems.cli.solve;

import static cems.cli.solve.Desk.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import cems.cli.Cems;
import cems.ingest.TableOptions;
import cems.ingest.internal.table.NamedRow;
import cems.study.internal.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code simulate}, and sweeps that run as it does. The slow unit costs 10 $/MWh, and the quick one 50. */
class SimulateTest {
    private Desk desk;

    /** The forecast expects wind to serve the second hour, so the slow unit stops. Then the wind falls short. */
    @BeforeEach
    void writeCase(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
        desk.write(
                "fleet.csv",
                Desk.FLEET_HEADER + ",min_down_h",
                "slow,coal,20,100,10,0,0.1,1,8",
                "=quick,gas,1,100,10,0,0.05,5,1");
        desk.write("series.csv", "time,demand_mw,wind_mw", "2017-01-20T00:00,50,0", "2017-01-20T01:00,50,10");
        desk.write("forecast.csv", "time,demand_mw,wind_mw", "2017-01-20T00:00,50,0", "2017-01-20T01:00,50,60");
    }

    private Cems run(String command, Object... flags) {
        return desk.run(
                command,
                Stream.concat(Stream.of("--gap", 0, "--out", desk.path("out")), Stream.of(flags))
                        .toArray());
    }

    private List<String> column(String file, String name) {
        List<String> cells = new ArrayList<>();
        NamedRow.forEach(
                desk.path("out/" + file),
                TableOptions.DEFAULT,
                List.of(name),
                List.of(),
                notice -> {},
                row -> cells.add(row.text(name)));
        return cells;
    }

    private List<Double> numbers(String file, String name) {
        return column(file, name).stream().map(Double::valueOf).toList();
    }

    @Test
    void writesWhatHappenedBothMarketsAndTheCostOfTheForecast() throws IOException {
        run("simulate", "--forecast", desk.path("forecast.csv")).exits(0);
        JsonValue summary = desk.summary();
        assertEquals(500 + 40 * 50, summary.get("objective").number(), 1e-6);
        assertEquals(900, summary.get("perfect_foresight").get("objective").number(), 1e-6);
        assertEquals(5, summary.get("forecast").get("renewables_bias").number(), 1e-9);
        assertEquals(List.of(10.0, 50.0), numbers("hours.csv", "price_per_mwh"));
        assertEquals(List.of(10.0, 0.0), numbers("hours.csv", "day_ahead_price_per_mwh"));
        assertEquals(List.of(50.0, 0.0, 0.0, 0.0), numbers("day-ahead-schedule.csv", "mw"));
        assertEquals(List.of(500.0, 0.0, 0.0), numbers("settlement.csv", "day_ahead_revenue"));
        assertEquals(List.of(0.0, 2000.0, -2000.0), numbers("settlement.csv", "real_time_revenue"));
        assertMentions(Files.readString(desk.path("out/settlement.csv")), "'=quick");
        assertMentions(Files.readString(desk.path("out/comparison.csv")), "co2_ton,70.000,90.000,-20.000");
        assertMentions(Files.readString(desk.path("out/report.html")), "more than with perfect foresight");
        desk.check("out").exits(0);
        desk.solve().exits(0);
        assertFalse(Files.exists(desk.path("out/settlement.csv")));
    }

    @Test
    void takesOnlyTheForecastOfAFileThatAlsoHasWhatHappened() throws IOException {
        Path eia = desk.write(
                "eia.csv",
                "Balancing Authority,UTC Time at End of Hour,Demand Forecast (MW),Demand (MW),Net Generation (MW) from Wind",
                "ERCO,01/20/2017 7:00:00 AM,55,1,2",
                "ERCO,01/20/2017 8:00:00 AM,45,3,4");
        assertMentions(run("simulate", "--forecast", eia).exits(0).err(), "No file has a forecast of wind");
        assertEquals(List.of(55.0, 45.0), numbers("hours.csv", "forecast_demand_mw"));
        assertEquals(List.of(0.0, 10.0), numbers("hours.csv", "forecast_wind_mw"));
    }

    @Test
    void aForecastIsScaledAndNettedAsTheCaseIs() throws IOException {
        desk.write(
                "series.csv", "time,demand_mw,wind_mw,solar_mw", "2017-01-20T00:00,50,0,5", "2017-01-20T01:00,50,10,7");
        run("simulate", "--forecast", desk.path("forecast.csv"), "--wind-scale", 2, "--must-take", "solar_mw")
                .exits(0);
        assertEquals(List.of(45.0, 43.0), numbers("hours.csv", "forecast_demand_mw"));
        assertEquals(List.of(0.0, 120.0), numbers("hours.csv", "forecast_wind_mw"));
    }

    @Test
    void errorsAreCalledSyntheticAndFollowTheirSeed() throws IOException {
        run("simulate", "--no-comparison").exits(0);
        assertEquals("perfect", desk.summary().get("forecast").get("kind").text());
        assertEquals(900, desk.summary().get("objective").number(), 1e-6);
        List<List<Double>> expected = new ArrayList<>();
        for (int seed : new int[] {1, 1, 2}) {
            assertMentions(
                    run("simulate", "--demand-error", 0.1, "--error-seed", seed)
                            .exits(0)
                            .err(),
                    "synthetic");
            expected.add(numbers("hours.csv", "forecast_demand_mw"));
        }
        assertEquals(expected.get(0), expected.get(1));
        assertNotEquals(expected.get(0), expected.get(2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "T01:00,50,60|T01:00,,60|line 3: demand has a gap",
                "2017-01-20|2018-01-20|demand has a gap of 2 hours",
                "T01:00,50,60|T01:00,50,-6|line 3: wind_mw is",
                "demand_mw,wind_mw|a,b|has no forecast of demand"
            })
    void refusesABadForecast(String old, String replacement, String message) throws IOException {
        desk.edit("forecast.csv", old, replacement);
        assertMentions(
                run("simulate", "--forecast", desk.path("forecast.csv"))
                        .exits(2)
                        .err(),
                "forecast.csv",
                message);
    }

    @Test
    void refusesFlagsThatWouldDoNothing() {
        assertMentions(run("simulate", "--error-seed", 1).exits(2).err(), "--wind-error");
        assertMentions(run("sweep", "--bids=0,-9", "--wind-error", 0.1).exits(2).err(), "--simulate");
        assertMentions(
                run("sweep", "--bids=0,-9", "--simulate", "--window", 1)
                        .exits(2)
                        .err(),
                "--window");
    }

    @Test
    void aSweepAndAStudyMeasureRealTimeAndProveNothing() throws IOException {
        // At a bid of 0 the slow unit stays on at 20 MW. At -100 it stops, and the quick one meets 10 MW and then 40.
        desk.edit("forecast.csv", "50,60", "50,40");
        assertMentions(
                run("sweep", "--bids=0,-100", "--simulate", "--forecast", desk.path("forecast.csv"))
                        .exits(0)
                        .out(),
                "simulated");
        assertEquals(List.of(900.0, 2500.0), numbers("sweep.csv", "resource_cost"));
        for (String proof : List.of("bound", "cost_effect_low", "co2_ton_effect_high")) {
            assertEquals("", column("sweep.csv", proof).get(1), proof);
        }
        Path study = desk.write(
                "study.toml",
                "fleet = 'fleet.csv'",
                "series = 'series.csv'",
                "bids = [0, -100]",
                "simulate = true",
                "forecast = 'forecast.csv'");
        Cems.run("sweep", "--study", study, "--out", desk.path("out/study")).exits(0);
        assertEquals(List.of(900.0, 2500.0), numbers("study/sweep.csv", "resource_cost"));
    }
}
