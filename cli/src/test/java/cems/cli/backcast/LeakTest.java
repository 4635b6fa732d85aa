package cems.cli.backcast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing of the scored hours but demand, outages and gaps may reach the case. */
class LeakTest {
    private static final List<String> MODEL =
            List.of("backcast-fleet.csv", "backcast-series.csv", "outages.csv", "solve/schedule.csv");

    @TempDir
    Path folder;

    /** The fleet's days lie before the scored hours, hold them, or are not known. */
    @ParameterizedTest
    @ValueSource(strings = {"2023-03-06,2023-04-02", "2023-03-06,2023-04-16", ","})
    void whoMadeTheScoredOutputChangesNothingInTheModel(String calibratedOn) throws IOException {
        World plain = backcast("plain", calibratedOn, hour -> false);
        World changed = backcast("changed", calibratedOn, hour -> hour >= World.SCORED);
        assertEquals(model(plain), model(changed));
        assertEquals(plain.spare.scoredMwh(), changed.sum("backcast-units.csv", plain.cycle.id, "observed_mwh"), 0.1);
    }

    @Test
    void theSameChangeInTheLearningHoursDoesReachIt() throws IOException {
        World plain = backcast("plain", ",", hour -> false);
        World changed = backcast("changed", ",", hour -> hour < World.WEEK);
        assertNotEquals(model(plain).get(0), model(changed).get(0));
    }

    /** In those hours the two combined cycles swap their output, and burn and emit half as much again. */
    private World backcast(String name, String calibratedOn, IntPredicate swapped) throws IOException {
        World world = new World(folder.resolve(name));
        world.calibratedOn = calibratedOn;
        for (List<World.Plant> pair : List.of(List.of(world.cycle, world.spare), List.of(world.spare, world.cycle))) {
            pair.get(0).reports = (hour, truth) -> swapped.test(hour)
                    ? pair.get(0).record(pair.get(1).mw[hour]).times(1.5, truth.quality())
                    : truth;
        }
        world.ingest().backcast().exits(0);
        return world;
    }

    private static List<String> model(World world) throws IOException {
        List<String> texts = new ArrayList<>();
        for (String file : MODEL) {
            texts.add(Files.readString(world.path("out").resolve(file)));
        }
        return texts;
    }
}
