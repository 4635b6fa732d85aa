package cems.calibrate.internal.behaviour;

import cems.calibrate.FleetMember;
import cems.calibrate.Quantity;
import cems.calibrate.Start;
import cems.calibrate.internal.hours.OutputRange;
import cems.calibrate.internal.hours.Records;
import cems.calibrate.internal.hours.Screening;
import cems.calibrate.internal.hours.Timeline;
import cems.ingest.UnitHistory;
import cems.model.Pollutant;
import cems.model.Unit;
import java.util.List;

/** What one unit's monitors say of a span's hours, and of some before and after, which have numbers outside it. */
public final class Monitor {
    private final Records records;
    private final OutputRange range;
    private final int offset;
    private final int hiddenFrom;
    private final int hiddenTo;

    /** The hours of {@code hidden} read as if they had no records. */
    public Monitor(FleetMember member, UnitHistory history, Span span, Span hidden) {
        Unit unit = member.unit();
        records = Screening.onBasisOf(unit, member.outputScale(), history);
        range = OutputRange.of(unit);
        offset = history.indexOf(span.start());
        hiddenFrom = span.hourOf(hidden.start());
        hiddenTo = hiddenFrom + hidden.hours();
    }

    public boolean known(int hour) {
        return (hour < hiddenFrom || hour >= hiddenTo) && (records.fired(hour + offset) || records.off(hour + offset));
    }

    /** Whether it made more than a placeholder load. */
    public boolean producing(int hour) {
        return known(hour) && records.fired(hour + offset) && mw(hour) > range.placeholderMw();
    }

    /** Whether it is known to have made nothing. */
    public boolean idle(int hour) {
        return known(hour) && !producing(hour);
    }

    /** Whether it was at minimum run or above all hour. */
    public boolean running(int hour) {
        return producing(hour) && records.full(hour + offset) && range.reaches(mw(hour));
    }

    public boolean starts(int hour) {
        return producing(hour) && idle(hour - 1);
    }

    /** The load while operating, in a known hour. */
    public double mw(int hour) {
        return records.mw(hour + offset);
    }

    /** The share of a known hour in which fuel burned. */
    public double operatingTime(int hour) {
        return records.operatingTime(hour + offset);
    }

    /** The amount reported, or 0. */
    public double amount(Quantity quantity, int hour) {
        double amount = known(hour) ? reported(quantity, hour) : 0;
        return amount > 0 ? amount : 0;
    }

    /** Whether the unit produced, but left this blank. */
    public boolean omits(Quantity quantity, int hour) {
        return producing(hour) && Double.isNaN(reported(quantity, hour));
    }

    /** The starts as calibration finds them, from first firing to minimum run, by this span's hours. */
    public List<Start> firings() {
        return new Timeline(records, range)
                .starts().stream()
                        .map(start -> new Start(
                                start.firedHour() - offset,
                                start.runningHour() - offset,
                                start.hoursOff(),
                                start.fuelMmbtu(),
                                start.measured()))
                        .toList();
    }

    private double reported(Quantity quantity, int hour) {
        int index = hour + offset;
        return switch (quantity) {
            case MWH -> records.mwh(index);
            case FUEL_MMBTU -> records.heat(index);
            case CO2_TON -> records.mass(Pollutant.CO2, index);
            case SO2_LB -> records.mass(Pollutant.SO2, index);
            case NOX_LB -> records.mass(Pollutant.NOX, index);
            case HOURS_ON -> producing(hour) ? 1 : 0;
            case STARTS -> starts(hour) ? 1 : 0;
        };
    }
}
