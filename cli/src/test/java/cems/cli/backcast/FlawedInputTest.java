package cems.cli.backcast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import cems.calibrate.internal.synthetic.SyntheticHour;
import cems.cli.Cems;
import cems.cli.solve.Desk;
import cems.model.Emissions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Records with holes, fleets that do not fit the store, and bad flags. */
class FlawedInputTest {
    private World world;

    @BeforeEach
    void makeWorld(@TempDir Path folder) throws IOException {
        world = new World(folder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--from 2023-04-12       | no record of the fleet for 48 of the 168 hours, the first at 2023-04-17T00:00",
                "--from 2031-01-01       | no record of the fleet for 168 of the 168 hours",
                "--from 2023-04-10T00:30 | begins no recorded hour",
                "--hours 0               | --hours cannot be 0",
                "--without adder         | Choose from outages, must-run",
                "--outage-hours 0        | --without outages",
                "--learn-from 2023-03-06 | Give both",
                "--gap 5                 | write 0.5% as 0.005",
                "--reserve-demand-share 3 | write 5% as 0.05"
            })
    void aBadFlagLeavesNoResult(String flags, String message) throws IOException {
        Desk.assertMentions(
                world.ingest().backcast((Object[]) flags.split(" ")).exits(2).err(), message);
        assertFalse(Files.exists(world.path("out")));
    }

    @Test
    void aBadCellIsNamed() throws IOException {
        world.calibratedOn = "2023-04-02,2023-03-06";
        Desk.assertMentions(
                world.ingest().backcast().exits(2).err(), "fleet.csv", "line 2", "records_to", "2023-03-06", "Swap");
    }

    @Test
    void unitsThatTheStoreLacksAreNamed() throws IOException {
        Path own = Files.write(
                world.ingest().path("own.csv"), List.of(Desk.FLEET_HEADER, "atom,nuclear,0,900,10,0,0,0.5"));
        Desk.assertMentions(world.backcast("--fleet", own).exits(2).err(), "none of the fleet's units (atom)");
        Desk.assertMentions(
                world.backcast("--fleet", own, world.path("fleet.csv")).exits(0).err(),
                "Left out",
                "1 of 6 units (atom)");
        assertEquals(world.coal.scoredMwh(), world.modelledMwh(world.coal), 1);
    }

    @Test
    void aHoleIsNeitherAnOutageNorAStart() throws IOException {
        world.coal.reports = (hour, truth) -> hour >= World.SCORED + 10 && hour < World.SCORED + 140
                ? truth.times(1, SyntheticHour.Quality.MISSING)
                : truth;
        Desk.assertMentions(world.ingest().backcast().exits(0).err(), "no record: 1 of 5 units (1_COAL)");
        assertEquals(
                "no_records",
                world.rows("outages.csv", "1_COAL,2023-04-10T10:00,2023-04-15T20:00,0")
                        .get(0)
                        .get("reason"));
        assertEquals(0, world.sum("scores.csv", "model,yes", "outage_percent_of_unit_hours"));
        assertEquals(0, world.sum("backcast.csv", "coal", "observed_starts"));
    }

    @Test
    void co2ThatIsNotReportedIsNotCompared() throws IOException {
        world.cogen.reports = (hour, truth) ->
                new SyntheticHour(1, truth.mw(), truth.heatMmbtu(), new Emissions(Double.NaN, 1, 1), truth.quality());
        Desk.assertMentions(world.ingest().backcast().exits(0).err(), "CO2 is compared without", "4_COGEN");
        assertEquals(0, world.sum("scores.csv", "model,yes", "co2_error_percent"), 0.01);
        assertEquals(50 * 168 * 12 * 0.06, world.sum("backcast.csv", "gas", "unmonitored_co2_ton"), 0.1);
    }

    @Test
    void aFleetFittedOnTheScoredHoursAloneLearnsNothingAndSaysSo() throws IOException {
        world.calibratedOn = "2023-03-06,2023-03-12";
        Cems result = world.ingest().backcast("--from", "2023-03-06").exits(0);
        Desk.assertMentions(result.err(), "its parameters have seen the scored hours", "Nothing is learned");
        assertEquals(List.of(), world.rows("scores.csv", "fixed_shares"));
        world.backcast("--from", "2023-03-06", "--learn-from", "2023-03-13", "--learn-to", "2023-04-16")
                .exits(0);
        assertEquals(50 * 168, world.modelledMwh(world.cogen), 0.1);
    }

    @Test
    void noInputIsReplaced() throws IOException {
        Path outages = Files.write(world.ingest().path("outages.csv"), List.of("unit,from,to"));
        Desk.assertMentions(
                world.backcast("--outages", outages, "--out", world.folder)
                        .exits(2)
                        .err(),
                "would replace the input");
        Path calibration = world.path("fitted");
        Cems.run("calibrate", "--store", world.path("store"), "--out", calibration)
                .exits(0);
        Desk.assertMentions(world.backcast("--out", calibration).exits(2).err(), "would replace the calibration's");
    }
}
