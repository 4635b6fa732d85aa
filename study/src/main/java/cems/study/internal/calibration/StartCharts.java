package cems.study.internal.calibration;

import static cems.study.internal.page.Figures.count;
import static cems.study.internal.page.Figures.time;

import cems.calibrate.LabelledHours;
import cems.calibrate.Start;
import cems.model.StartTier;
import cems.model.Unit;
import cems.study.internal.page.Axis;
import cems.study.internal.page.Page;
import cems.study.internal.page.Palette;
import cems.study.internal.page.Plot;
import cems.study.internal.page.Trace;
import cems.study.internal.page.Trace.Mark;
import cems.study.internal.page.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The charts of a unit's starts. Hours count from the first full hour at minimum run. */
final class StartCharts {
    private static final int HOURS_AFTER = 3;
    private static final int MOST_HOURS_BEFORE = 48;

    private final Unit unit;
    private final LabelledHours hours;
    private final List<Start> starts;

    StartCharts(Unit unit, LabelledHours hours, List<Start> starts) {
        this.unit = unit;
        this.hours = hours;
        this.starts = starts;
    }

    void addTo(Page page) {
        if (starts.isEmpty()) {
            page.paragraph("The records hold no complete start, so the start-up values are not this unit's own.");
            return;
        }
        int[] lengths = new int[starts.size()];
        Arrays.setAll(lengths, start -> starts.get(start).hours());
        Arrays.sort(lengths);
        List<Double> profile = unit.startupProfileMw();
        int before = 1 + Math.max(profile.size(), Math.min(MOST_HOURS_BEFORE, lengths[lengths.length * 9 / 10]));
        Values offsets = Values.of(
                        starts.size() * (before + HOURS_AFTER + 2), i -> i % (before + HOURS_AFTER + 2) - before)
                .digits(2);
        Trace fitted = Trace.of(
                Mark.DOTTED_LINE,
                "fitted profile",
                Palette.INK,
                Values.of(profile.size() + 2, step -> step - profile.size() - 1),
                Values.of(profile.size() + 2, step -> profileMw(step - 1)));
        page.halfFigure(
                        through("start-output", "Output through the starts", "Output (MW)")
                                .add(traces(offsets, before, Palette.BLUE, hour -> UnitRecords.meanMw(hours, hour)))
                                .add(fitted),
                        count(starts.size(), "start") + ", with the model's path from off to QMIN.")
                .halfFigure(
                        through("start-fuel", "Fuel through the starts", "Fuel (MMBtu/h)")
                                .add(traces(offsets, before, Palette.VERMILION, hours::heatMmbtu)),
                        "Start-up fuel is all that burns before hour 0. The longest start took "
                                + count(lengths[lengths.length - 1], "hour") + ".");
        addFuelAgainstHoursOff(page);
    }

    private double profileMw(int step) {
        List<Double> profile = unit.startupProfileMw();
        return step < 0 ? 0 : step < profile.size() ? profile.get(step) : unit.minMw();
    }

    private static Plot through(String id, String title, String quantity) {
        return new Plot(
                id,
                title,
                Axis.of("Hours from reaching minimum run").counting().tight().upTo(HOURS_AFTER),
                Axis.of(quantity));
    }

    /** All starts as one line, broken between them. Each begins at 0 in the hour before it is fired. */
    private Trace traces(Values offsets, int before, String colour, IntToDoubleFunction quantity) {
        double[] values = new double[offsets.size()];
        Arrays.fill(values, Double.NaN);
        int stride = values.length / starts.size();
        for (int i = 0; i < starts.size(); i++) {
            Start start = starts.get(i);
            int last = Math.min(HOURS_AFTER, hours.size() - 1 - start.runningHour());
            for (int offset = -Math.min(before, start.hours() + 1); offset <= last; offset++) {
                int hour = start.runningHour() + offset;
                values[i * stride + before + offset] = hour < start.firedHour() ? 0 : quantity.applyAsDouble(hour);
            }
        }
        return Trace.of(
                Mark.FAINT_LINE, "observed", colour, offsets, Values.of(values).digits(UnitRecords.DIGITS));
    }

    private void addFuelAgainstHoursOff(Page page) {
        List<Start> measured = new ArrayList<>();
        List<Start> substituted = new ArrayList<>();
        int longestOff = 24;
        for (Start start : starts) {
            if (start.hoursOff().orElse(0) > 0) {
                (start.measured() ? measured : substituted).add(start);
                longestOff = Math.max(longestOff, start.hoursOff().getAsInt());
            }
        }
        Axis off = Axis.of("Hours off before the start").logarithmic();
        Plot plot = new Plot("start-tiers", "Start-up fuel against hours off", off, Axis.of("Start-up fuel (MMBtu)"))
                .add(points("measured", Palette.VERMILION, measured))
                .add(points("partly substituted", Palette.GREY, substituted))
                .add(tiers(longestOff));
        int left = starts.size() - measured.size() - substituted.size();
        page.halfFigure(
                plot,
                (unit.startTiers().size() > 1
                                ? "The model has hot and cold starts."
                                : "The model has one kind of start.")
                        + (left == 0 ? "" : " Not shown: " + count(left, "start") + " with no known hour off."));
    }

    private Trace points(String name, String colour, List<Start> some) {
        List<String> times = new ArrayList<>();
        for (Start start : some) {
            times.add(time(hours.start().plusHours(start.firedHour())));
        }
        Values off = Values.of(some, start -> start.hoursOff().getAsInt()).digits(6);
        return Trace.of(
                        Mark.POINTS,
                        name,
                        colour,
                        off,
                        Values.of(some, Start::fuelMmbtu).digits(UnitRecords.DIGITS))
                .labels(times);
    }

    /** A step for each tier. */
    private Trace tiers(int longestOff) {
        List<StartTier> tiers = unit.startTiers();
        int end = Math.max(longestOff, 2 * tiers.get(tiers.size() - 1).afterHoursOff());
        Values off = Values.of(2 * tiers.size(), corner -> {
            int tier = (corner + 1) / 2;
            return tier < tiers.size() ? Math.max(1, tiers.get(tier).afterHoursOff()) : end;
        });
        Values fuel =
                Values.of(2 * tiers.size(), corner -> tiers.get(corner / 2).fuelMmbtu());
        return Trace.of(Mark.LINE, "model", Palette.INK, off, fuel);
    }
}
