package cems.cli.backcast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.calibrate.internal.synthetic.SyntheticHour;
import cems.cli.Cems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The backcast of a synthetic fleet whose behaviour is known. */
class KnownBehaviourTest {
    private World world;

    @BeforeEach
    void makeWorld(@TempDir Path folder) throws IOException {
        world = new World(folder);
    }

    @Test
    void aFleetThatRanAtLeastCostIsGivenBack() throws IOException {
        world.ingest().backcast().exits(0);
        assertEachUnitIsGivenBack();
        double coalCo2 = world.coal.scoredMwh() * 10 * 0.1;
        long starts = IntStream.range(World.SCORED, World.HOURS)
                .flatMap(hour ->
                        world.plants.stream().mapToInt(plant -> plant.mw[hour] > 0 && plant.mw[hour - 1] == 0 ? 1 : 0))
                .sum();
        for (String side : List.of("observed", "modelled", "replayed")) {
            assertEquals(coalCo2, world.sum("backcast.csv", "coal,", side + "_co2_ton"), 0.1);
            assertEquals(coalCo2, world.sum("backcast-types.csv", "coal,steam", side + "_co2_ton"), 0.1);
            assertEquals(2 * coalCo2, world.sum("backcast.csv", "coal,", side + "_so2_lb"), 0.1);
        }
        assertEquals(starts, world.sum("backcast.csv", "gas,", "observed_starts"));
        assertEquals(
                world.coal.mw[World.SCORED + 1],
                world.sum("backcast-hours.csv", World.time(World.SCORED + 1) + ",coal", "modelled_mwh"),
                0.01);
        assertEquals(
                "inferred_cogeneration",
                world.rows("outages.csv", world.cogen.id).get(0).get("reason"));
    }

    @Test
    void aCogeneratorRunsOnlyBecauseItIsInferredTo() throws IOException {
        world.ingest().backcast("--without", "must-run,adders").exits(0);
        assertEquals(0, world.modelledMwh(world.cogen), 0.1 * world.cogen.scoredMwh());
    }

    @Test
    void aHiddenCostIsLearned() throws IOException {
        world.cycle.hiddenCost = 6;
        world.ingest().backcast("--without", "seasonal-max").exits(0);
        assertEachUnitIsGivenBack();
        world.backcast("--without", "seasonal-max,adders").exits(0);
        assertEquals(world.spare.scoredMwh(), world.modelledMwh(world.cycle), 1);
    }

    @Test
    void aKnownCostIsNotLearnedTwice() throws IOException {
        world.cycle.hiddenCost = 7;
        Files.write(world.ingest().path("prices.csv"), List.of("plant,price_per_mmbtu", "2,5"));
        world.backcast("--fuel-prices", world.path("prices.csv")).exits(0);
        assertEachUnitIsGivenBack();
        assertEquals(0, world.sum("backcast-fleet.csv", world.cycle.id, "variable_cost_per_mwh"), 2);
        world.backcast().exits(0);
        // By fuel it is 2 $/MWh cheaper than the spare unit, and the records show only that it is dearer.
        assertTrue(world.sum("backcast-fleet.csv", world.cycle.id, "learned_adder_per_mwh")
                > 2 + world.sum("backcast-fleet.csv", world.spare.id, "learned_adder_per_mwh"));
    }

    @Test
    void aUsualMaximumIsLearned() throws IOException {
        world.coal.capableMw = hour -> 260;
        world.ingest().backcast().exits(0);
        assertEachUnitIsGivenBack();
        assertTrue(Files.readString(world.path("out/outages.csv")).contains(",260,,inferred_seasonal_maximum"));
    }

    @Test
    void aUsualMaximumGivesWayToDemand() throws IOException {
        world.coal.capableMw = hour -> hour < World.SCORED ? 200 : 300;
        world.peaker.down = hour -> hour >= World.SCORED;
        Files.write(
                world.ingest().path("known.csv"),
                List.of("unit,from,to", world.peaker.id + "," + World.time(World.SCORED) + ","));
        world.backcast("--outages", world.path("known.csv")).exits(0);
        assertEquals(world.sum("backcast.csv", "", "observed_mwh"), world.sum("backcast.csv", "", "modelled_mwh"), 0.1);
        assertEquals("given", world.rows("outages.csv", world.peaker.id).get(0).get("reason"));
    }

    @Test
    void onlyALongStopOfAWantedUnitIsAnOutage() throws IOException {
        world.cycle.down = hour -> hour >= World.SCORED - 100 && hour < World.SCORED + 30;
        world.coal.down = hour -> hour >= World.SCORED + 100 && hour < World.SCORED + 101;
        world.peaker.down = hour -> true;
        world.solvesTwice = true;
        world.ingest().backcast().exits(0);
        List<Map<String, String>> outages = world.rows("outages.csv", "").stream()
                .filter(row -> row.get("max_mw").equals("0"))
                .toList();
        assertEquals(
                List.of(Map.of(
                        "unit",
                        world.cycle.id,
                        "from",
                        "2023-04-10T00:00",
                        "to",
                        "2023-04-11T06:00",
                        "max_mw",
                        "0",
                        "must_run",
                        "",
                        "reason",
                        "inferred_outage")),
                outages);
        assertEquals(
                100.0 * 30 / (5 * 168), world.sum("scores.csv", "model,yes", "outage_percent_of_unit_hours"), 0.001);
        assertTrue(world.sum("scores.csv", "model,no", "misplaced_mwh_percent")
                > 2 + world.sum("scores.csv", "model,yes", "misplaced_mwh_percent"));
    }

    @Test
    void solveTakesTheCaseAndFindsTheSameSchedule() throws IOException {
        world.coal.down = hour -> hour >= World.SCORED + 20 && hour < World.SCORED + 150;
        world.ingest().backcast().exits(0);
        assertEachUnitIsGivenBack();
        Cems.run(
                        "solve",
                        "--fleet",
                        world.path("out/backcast-fleet.csv"),
                        "--series",
                        world.path("out/backcast-series.csv"),
                        "--outages",
                        world.path("out/outages.csv"),
                        "--gap",
                        1e-6,
                        "--out",
                        world.path("again"))
                .exits(0);
        for (World.Plant plant : world.plants) {
            double mwh = World.rows(world.path("again/schedule.csv"), "").stream()
                    .filter(row -> row.get("unit").equals(plant.id))
                    .mapToDouble(row -> Double.parseDouble(row.get("mw")))
                    .sum();
            assertEquals(plant.scoredMwh(), mwh, 1, plant.id);
        }
    }

    @Test
    void eachUnitBeginsAsItWas() throws IOException {
        world.coal.down = hour -> hour >= World.SCORED - 50 && hour < World.SCORED - 40;
        world.cycle.down = hour -> hour >= World.SCORED - 12 && hour < World.SCORED;
        world.ingest().backcast().exits(0);
        assertEquals(40, world.sum("backcast-fleet.csv", world.coal.id, "initial_status_h"));
        assertEquals(world.coal.mw[World.SCORED - 1], world.sum("backcast-fleet.csv", world.coal.id, "initial_mw"));
        assertEquals(-12, world.sum("backcast-fleet.csv", world.cycle.id, "initial_status_h"));
    }

    @Test
    void theUsersMustRunSparesAnOutageAndTheirReserveIsHeld() throws IOException {
        world.coal.down = hour -> hour >= World.SCORED + 24;
        Path fleet = world.ingest().path("fleet.csv");
        Files.write(
                fleet,
                Files.readAllLines(fleet).stream()
                        .map(line -> line
                                + (line.startsWith("unit")
                                        ? ",must_run"
                                        : line.startsWith(world.coal.id) ? ",yes" : ","))
                        .toList());
        world.backcast("--reserve-demand-share", 0.1).exits(0);
        assertEquals(
                List.of("fleet_must_run", "inferred_outage"),
                world.rows("outages.csv", world.coal.id).stream()
                        .map(row -> row.get("reason"))
                        .toList());
        assertEquals(
                0.1 * world.sum("backcast.csv", "", "observed_mwh"),
                world.sum("solve/hours.csv", "", "reserve_required_mw"),
                0.1);
    }

    @Test
    void aWrongHeatRateShowsInTheReplayAlone() throws IOException {
        world.coal.statedHeatRate = 11;
        world.ingest().backcast().exits(0);
        double observed = world.sum("backcast.csv", "coal,", "observed_fuel_mmbtu");
        assertEquals(1.1 * observed, world.sum("backcast.csv", "coal,", "replayed_fuel_mmbtu"), 1);
        assertEquals(1.1 * observed, world.sum("backcast.csv", "coal,", "modelled_fuel_mmbtu"), 1);
    }

    @Test
    void theRivalsAreWhatTheyClaim() throws IOException {
        world.cogen.minMw = 0;
        world.ingest().backcast().exits(0);
        assertEquals(0, world.sum("scores.csv", "merit_order,yes", "misplaced_mwh_percent"), 0.001);
        assertEquals(0, world.sum("scores.csv", "merit_order,yes", "starts_error_percent"), 0.001);
        ToDoubleFunction<World.Plant> learned =
                plant -> Arrays.stream(plant.mw, 0, 4 * World.WEEK).sum();
        double before = learned.applyAsDouble(world.coal)
                / world.plants.stream().mapToDouble(learned).sum();
        double after = world.coal.scoredMwh()
                / world.plants.stream().mapToDouble(World.Plant::scoredMwh).sum();
        assertEquals(100 * (before - after), world.sum("scores.csv", "fixed_shares,no", "share_error_points"), 0.001);
    }

    @Test
    void aSteamTurbineThatIsCountedLaterRescalesItsUnit() throws IOException {
        world.cycle.reports = (hour, truth) -> hour < 4 * World.WEEK
                ? new SyntheticHour(
                        truth.operatingTime(), truth.mw() / 1.5, truth.heatMmbtu(), truth.masses(), truth.quality())
                : truth;
        Path fleet = world.ingest().path("fleet.csv");
        Files.writeString(fleet, Files.readString(fleet).replace(",200,7,", ",133.3333,10.5,"));
        assertTrue(world.backcast().exits(0).err().contains("multiplied: 2_CC1 by 1.5."));
        assertEachUnitIsGivenBack();
        world.backcast("--without", "steam-scale").exits(0);
        assertEquals(
                1.5 * 7 * world.cycle.scoredMwh(),
                world.sum("backcast-units.csv", world.cycle.id, "replayed_fuel_mmbtu"),
                1);
    }

    @Test
    void aLongPeriodRolls() throws IOException {
        world.calibratedOn = "2023-03-06,2023-03-26";
        world.ingest()
                .backcast("--from", World.time(3 * World.WEEK), "--hours", 3 * World.WEEK)
                .exits(0);
        assertEquals(3, world.rows("solve/windows.csv", "").size());
        assertEquals(
                Arrays.stream(world.spare.mw, 3 * World.WEEK, World.HOURS).sum(), world.modelledMwh(world.spare), 1);
        world.backcast().exits(0);
        assertFalse(Files.exists(world.path("out/solve/windows.csv")));
    }

    private void assertEachUnitIsGivenBack() throws IOException {
        for (World.Plant plant : world.plants) {
            assertEquals(plant.scoredMwh(), world.sum("backcast-units.csv", plant.id, "observed_mwh"), 0.1, plant.id);
            assertEquals(plant.scoredMwh(), world.modelledMwh(plant), 1, plant.id);
        }
    }
}
