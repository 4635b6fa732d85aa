package cems.calibrate;

import static cems.calibrate.Fixtures.hour;
import static org.junit.jupiter.api.Assertions.assertEquals;

import cems.calibrate.internal.synthetic.SyntheticHour;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each kind of hour, in a history short enough to read. */
class LabelsTest {
    private final List<SyntheticHour> hours = new ArrayList<>();
    private final List<HourLabel> expected = new ArrayList<>();

    @Test
    void everyHourGetsItsLabel(@TempDir Path folder) throws IOException {
        SyntheticHour off = hour(0, 0, 0);
        SyntheticHour running = hour(1, 200, 2000);
        add(1, HourLabel.UNKNOWN, hour(1, 50, 700));
        add(40, HourLabel.STEADY, running);
        add(1, HourLabel.SHUT_DOWN, hour(0.4, 120, 500));
        add(6, HourLabel.OFF, off);
        add(2, HourLabel.FAILED_START, hour(1, 1, 100));
        add(3, HourLabel.OFF, off);
        add(1, HourLabel.WARM_UP, hour(0.5, Double.NaN, 50));
        add(2, HourLabel.WARM_UP, hour(1, 2, 100));
        add(1, HourLabel.START_UP, hour(1, 90, 1000));
        add(30, HourLabel.STEADY, running);
        add(1, HourLabel.PARTIAL, hour(1, 100, 1100));
        add(2, HourLabel.SUBSTITUTED, running.times(1.3, SyntheticHour.Quality.SUBSTITUTED));
        add(1, HourLabel.UNKNOWN, hour(1, 200, Double.NaN));
        add(5, HourLabel.STEADY, running);
        add(24, HourLabel.UNKNOWN, running.times(1, SyntheticHour.Quality.MISSING));
        add(5, HourLabel.STEADY, running);
        add(4, HourLabel.OFF, off);
        add(1, HourLabel.PARTIAL, hour(0.7, 200, 1400));
        add(2, HourLabel.OFF, off);
        add(24, HourLabel.UNKNOWN, off.times(1, SyntheticHour.Quality.MISSING));
        add(2, HourLabel.OFF, off);
        add(1, HourLabel.START_UP, hour(0.5, 200, 1000));
        add(3, HourLabel.STEADY, running);

        UnitCalibration unit = Fixtures.calibrate(folder, Fixtures.cycle("1_1").build(), hours);

        assertEquals(
                expected,
                IntStream.range(0, hours.size()).mapToObj(unit.hours()::label).toList());
        // The hole in the run makes no start, and the hole in the stop hides its length.
        assertEquals(
                List.of(
                        new Start(53, 57, OptionalInt.of(3), 1250, true),
                        new Start(158, 159, OptionalInt.empty(), 1000, true)),
                unit.starts());
    }

    private void add(int count, HourLabel label, SyntheticHour hour) {
        hours.addAll(Collections.nCopies(count, hour));
        expected.addAll(Collections.nCopies(count, label));
    }
}
