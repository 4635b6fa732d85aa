package cems.study.internal.calibration;

import cems.calibrate.HourLabel;
import cems.calibrate.LabelledHours;
import cems.model.Emissions;
import cems.model.Pollutant;
import cems.model.Unit;
import cems.study.internal.page.Packed;
import cems.study.internal.page.Values;

/** A unit's hours as the columns of its page. A fleet has millions, so they are read once and never copied. */
final class UnitRecords {
    /** Of the unit's values at full load. */
    static final int DIGITS = 4;

    final Packed labels = new Packed(1, 1);
    final Packed mw;
    final Packed fuel;
    final Packed co2;
    final Packed so2;
    final Packed nox;

    /** The change in output up to each steady hour, if the one before was steady too. */
    final Packed ramp;

    private final LabelledHours hours;
    private final int[] hoursByLabel = new int[HourLabel.values().length];
    private final double[] steadyNoxByDay;
    private final double[] steadyFuelByDay;

    UnitRecords(Unit unit, LabelledHours hours) {
        this.hours = hours;
        double fullFuel = unit.fuelCurve().mmbtuAt(unit.maxMw());
        Emissions full = unit.emissionsPerMmbtu().times(fullFuel);
        mw = new Packed(unit.maxMw(), DIGITS);
        ramp = new Packed(unit.maxMw(), DIGITS);
        fuel = new Packed(fullFuel, DIGITS);
        co2 = new Packed(full.co2Ton(), DIGITS);
        so2 = new Packed(full.so2Lb(), DIGITS);
        nox = new Packed(full.noxLb(), DIGITS);
        steadyNoxByDay = new double[(hours.size() + 23) / 24];
        steadyFuelByDay = new double[steadyNoxByDay.length];
        int hour = 0;
        while (hour < hours.size()) {
            hour = addRun(hour);
        }
    }

    /** Output over the whole hour, which is what the hour's fuel made. */
    static double meanMw(LabelledHours hours, int hour) {
        return hours.label(hour) == HourLabel.OFF ? 0 : hours.mw(hour) * hours.operatingTime(hour);
    }

    /** What stands for a label in {@link #labels}. */
    @SuppressWarnings("EnumOrdinal") // A code lives in one page, beside its name.
    static int code(HourLabel label) {
        return label.ordinal();
    }

    int count(HourLabel label) {
        return hoursByLabel[code(label)];
    }

    Values noxRateByDay() {
        return Values.of(steadyNoxByDay.length, day -> steadyNoxByDay[day] / steadyFuelByDay[day])
                .digits(DIGITS);
    }

    /** Adds the hours from this one on that share its label, and returns the hour after them. */
    private int addRun(int first) {
        HourLabel label = hours.label(first);
        int end = first + 1;
        while (end < hours.size() && hours.label(end) == label) {
            end++;
        }
        int length = end - first;
        hoursByLabel[code(label)] += length;
        labels.add(code(label), length);
        if (label == HourLabel.OFF) {
            // No chart draws an off hour's fuel or emissions, and a gap costs the next number nothing.
            mw.add(0, length);
            for (Packed column : new Packed[] {fuel, co2, so2, nox, ramp}) {
                column.add(Double.NaN, length);
            }
        } else {
            double before = Double.NaN;
            for (int hour = first; hour < end; hour++) {
                before = addHour(hour, label == HourLabel.STEADY, before);
            }
        }
        return end;
    }

    private double addHour(int hour, boolean steady, double beforeMw) {
        double outputMw = hours.mw(hour) * hours.operatingTime(hour);
        double heatMmbtu = hours.heatMmbtu(hour);
        double noxLb = hours.mass(Pollutant.NOX, hour);
        mw.add(outputMw);
        ramp.add(steady ? outputMw - beforeMw : Double.NaN);
        fuel.add(heatMmbtu);
        co2.add(hours.mass(Pollutant.CO2, hour));
        so2.add(hours.mass(Pollutant.SO2, hour));
        nox.add(noxLb);
        if (steady && !Double.isNaN(noxLb)) {
            steadyNoxByDay[hour / 24] += noxLb;
            steadyFuelByDay[hour / 24] += heatMmbtu;
        }
        return outputMw;
    }
}
