package cems.calibrate.internal.hours;

import cems.calibrate.HourLabel;
import cems.calibrate.LabelledHours;
import cems.calibrate.Start;
import cems.model.Pollutant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A unit's records with each hour labelled once. It is all that an estimator sees of the unit's past. */
public final class Timeline implements LabelledHours {
    private final Records records;
    private final OutputRange range;
    private final HourLabel[] labels;
    private final List<Firing> firings;
    private final List<Start> starts = new ArrayList<>();
    private @Nullable OddEmissions oddEmissions;

    /** Labels the records. */
    public Timeline(Records records, OutputRange range) {
        this.records = records;
        this.range = range;
        labels = new HourLabel[records.size()];
        for (int hour = 0; hour < labels.length; hour++) {
            labels[hour] = records.off(hour) ? HourLabel.OFF : HourLabel.UNKNOWN;
        }
        firings = Firing.all(records, range);
        for (Firing firing : firings) {
            if (firing.ran()) {
                labelRun(firing);
            } else {
                labelShortFiring(firing);
            }
        }
    }

    public Records records() {
        return records;
    }

    public OutputRange range() {
        return range;
    }

    @Override
    public LocalDateTime start() {
        return records.start();
    }

    @Override
    public int size() {
        return labels.length;
    }

    @Override
    public HourLabel label(int hour) {
        return labels[hour];
    }

    @Override
    public double operatingTime(int hour) {
        return records.operatingTime(hour);
    }

    @Override
    public double mw(int hour) {
        return records.mw(hour);
    }

    @Override
    public double heatMmbtu(int hour) {
        return records.heat(hour);
    }

    @Override
    public double mass(Pollutant pollutant, int hour) {
        return records.mass(pollutant, hour);
    }

    public List<Firing> firings() {
        return firings;
    }

    /** The starts that were seen from first firing to minimum run. */
    public List<Start> starts() {
        return Collections.unmodifiableList(starts);
    }

    /** Found when first asked for. */
    public OddEmissions oddEmissions() {
        if (oddEmissions == null) {
            oddEmissions = new OddEmissions(records, range);
        }
        return oddEmissions;
    }

    /** The hours with this label, in order. */
    public int[] hours(HourLabel label) {
        int[] hours = new int[labels.length];
        int count = 0;
        for (int hour = 0; hour < labels.length; hour++) {
            if (labels[hour] == label) {
                hours[count++] = hour;
            }
        }
        return Arrays.copyOf(hours, count);
    }

    private void labelRun(Firing firing) {
        if (firing.beginSeen()) {
            labelStart(firing);
        }
        for (int hour = firing.firstRunning(); hour <= firing.lastRunning(); hour++) {
            labels[hour] = withinRun(hour);
        }
        if (firing.endSeen()) {
            Arrays.fill(labels, firing.lastRunning() + 1, firing.end(), HourLabel.SHUT_DOWN);
        }
    }

    private void labelStart(Firing firing) {
        double fuel = 0;
        boolean measured = true;
        for (int hour = firing.begin(); hour < firing.firstRunning(); hour++) {
            labels[hour] = records.mw(hour) > range.placeholderMw() ? HourLabel.START_UP : HourLabel.WARM_UP;
            boolean reported = records.heat(hour) >= 0;
            fuel += reported ? records.heat(hour) : 0;
            measured &= reported && !records.heatSubstituted(hour);
        }
        starts.add(new Start(firing.begin(), firing.firstRunning(), firing.hoursOff(), fuel, measured));
    }

    private HourLabel withinRun(int hour) {
        if (Double.isNaN(records.mw(hour)) || !(records.heat(hour) > 0)) {
            return HourLabel.UNKNOWN;
        }
        if (!records.full(hour)
                || !range.reaches(records.mw(hour))
                || range.turbineAlone().get(hour)) {
            return HourLabel.PARTIAL;
        }
        return records.heatSubstituted(hour) ? HourLabel.SUBSTITUTED : HourLabel.STEADY;
    }

    /** A turbine that ran at load for forty minutes did not fail, and a firing cut by a hole may not have. */
    private void labelShortFiring(Firing firing) {
        boolean loaded = false;
        for (int hour = firing.begin(); hour < firing.end(); hour++) {
            loaded |= range.reaches(records.mw(hour));
        }
        if (loaded || (firing.beginSeen() && firing.endSeen())) {
            Arrays.fill(labels, firing.begin(), firing.end(), loaded ? HourLabel.PARTIAL : HourLabel.FAILED_START);
        }
    }
}
