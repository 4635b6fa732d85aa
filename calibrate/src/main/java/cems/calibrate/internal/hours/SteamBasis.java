package cems.calibrate.internal.hours;

import cems.calibrate.internal.statistics.RobustLine;
import cems.calibrate.internal.statistics.Sample;
import cems.model.Unit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The fuel line of a combined cycle with its steam turbine, in reported MW. It tells the spells in which the records
 * leave that turbine out, and puts its output back. The turbine runs on the exhaust, so its output goes with the fuel.
 */
public record SteamBasis(double noLoadMmbtu, double mmbtuPerMwh, double maxMw) {
    /** Below this share of full fuel, a cycle may really run without its steam turbine. */
    private static final double TELLING_FUEL = 0.5;

    private static final int DAYS_EACH_SIDE = 3;
    private static final int FEWEST_HOURS = 24;
    private static final double LEAST_SHARE_OF_HOURS = 0.4;

    /** In a start much fuel gives little output, and the steam turbine comes last. */
    private static final double MOST_STEAM_SHARE = 0.75;

    /** More than this much of QMAX after the repair shows a fault of the fuel meter instead. */
    private static final double HIGHEST_LOAD = 1.15;

    /** The basis of a fitted unit, unless its own parameters lack the steam turbine. */
    static Optional<SteamBasis> of(Unit unit, double outputScale) {
        double maxMw = unit.maxMw() / outputScale;
        double noLoad = unit.fuelCurve().noLoadMmbtuPerHour();
        double full = unit.fuelCurve().mmbtuAt(unit.maxMw());
        return full > noLoad && full <= TurbineAlone.MMBTU_PER_MWH * maxMw
                ? Optional.of(new SteamBasis(noLoad, (full - noLoad) / maxMw, maxMw))
                : Optional.empty();
    }

    /** The basis of records that show both ways of reporting. */
    static Optional<SteamBasis> of(Records records, OutputRange range) {
        if (range.turbineAlone().isEmpty()) {
            return Optional.empty();
        }
        int[] whole = IntStream.range(0, records.size())
                .filter(hour -> range.runs(records, hour)
                        && records.heat(hour) > 0
                        && records.heat(hour) <= TurbineAlone.MMBTU_PER_MWH * records.mw(hour))
                .toArray();
        RobustLine line = new RobustLine(
                Arrays.stream(whole).mapToDouble(records::mw).toArray(),
                Arrays.stream(whole).mapToDouble(records::heat).toArray());
        return Optional.of(new SteamBasis(line.at(0), line.at(1) - line.at(0), range.maxMw()))
                .filter(basis -> basis.mmbtuPerMwh > 0);
    }

    /** Adds the steam turbine's output in the spells that lack it, and returns the hours that were changed. */
    BitSet restore(Records records) {
        BitSet hours = lackingInSpells(records);
        Sample excess = new Sample();
        Sample steam = new Sample();
        Sample loads = new Sample();
        hours.stream().filter(hour -> tells(records, hour)).forEach(hour -> {
            double heat = records.heat(hour);
            excess.add(heat / fuelAt(records.mw(hour)));
            steam.add(((heat - noLoadMmbtu) / mmbtuPerMwh - records.mw(hour)) / heat);
            loads.add((heat - noLoadMmbtu) / mmbtuPerMwh);
        });
        if (!(excess.median() >= TurbineAlone.USUAL_EXTRA_FUEL && loads.quantile(0.95) <= HIGHEST_LOAD * maxMw)) {
            return new BitSet();
        }
        double mwhPerMmbtu = steam.median();
        hours.stream().forEach(hour -> {
            double mw = records.mw(hour);
            double steamMw = mwhPerMmbtu * records.heat(hour) / records.operatingTime(hour);
            // An hour may have counted the steam turbine for some of its minutes.
            double highestMw = Math.max(mw, records.heat(hour) / records.operatingTime(hour) * maxMw / fuelAt(maxMw));
            records.replaceLoad(hour, Math.min(highestMw, mw + Math.min(steamMw, MOST_STEAM_SHARE * mw)));
        });
        return hours;
    }

    /** Scattered hours are real runs of the gas turbine alone. A spell is a week of running with many such hours. */
    private BitSet lackingInSpells(Records records) {
        int[] telling = new int[(records.size() + 23) / 24];
        int[] lacking = new int[telling.length];
        for (int hour = 0; hour < records.size(); hour++) {
            if (tells(records, hour)) {
                telling[hour / 24]++;
                lacking[hour / 24] += lacks(records, hour) ? 1 : 0;
            }
        }
        int[] days = IntStream.range(0, telling.length)
                .filter(day -> telling[day] > 0)
                .toArray();
        BitSet hours = new BitSet();
        for (int i = 0; i < days.length; i++) {
            int all = 0;
            int without = 0;
            for (int j = Math.max(0, i - DAYS_EACH_SIDE); j <= Math.min(days.length - 1, i + DAYS_EACH_SIDE); j++) {
                all += telling[days[j]];
                without += lacking[days[j]];
            }
            if (without >= Math.max(FEWEST_HOURS, LEAST_SHARE_OF_HOURS * all)) {
                int end = i + 1 < days.length ? 24 * days[i + 1] : records.size();
                IntStream.range(i == 0 ? 0 : 24 * days[i], end)
                        .filter(hour -> lacks(records, hour))
                        .forEach(hours::set);
            }
        }
        return hours;
    }

    private boolean tells(Records records, int hour) {
        return records.full(hour) && records.mw(hour) > 0 && records.heat(hour) >= TELLING_FUEL * fuelAt(maxMw);
    }

    private boolean lacks(Records records, int hour) {
        double mw = records.mw(hour);
        return records.mwh(hour) > 0
                && TurbineAlone.isFarAbove(mw, records.heat(hour) / records.operatingTime(hour), fuelAt(mw));
    }

    private double fuelAt(double mw) {
        return noLoadMmbtu + mmbtuPerMwh * mw;
    }
}
