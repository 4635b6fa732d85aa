package cems.calibrate.internal.hours;

import cems.calibrate.internal.statistics.RobustLine;
import cems.calibrate.internal.statistics.Sample;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Finds the hours in which a combined cycle reports its gas turbine's output alone, while at other times it reports the
 * steam turbine's too. The same fuel then gives two bands of load, and a line through both is far too flat.
 */
public final class TurbineAlone {
    /** No whole combined cycle burns this much at full load, and no gas turbine alone burns much less. */
    public static final double MMBTU_PER_MWH = 9;

    private static final int FEWEST_HOURS = 24;
    private static final double LEAST_WHOLE_SHARE = 0.1;
    private static final double LEAST_ALONE_SHARE = 0.02;
    private static final double LEAST_EXTRA_FUEL = 1.2;

    /** A steam turbine adds a third or more. Hours that lie nearer than that are the edge of one wide cloud. */
    static final double USUAL_EXTRA_FUEL = 4 / 3.0;

    /** A band above the line that reaches nearer to QMAX than this is a fault of the fuel meter. */
    private static final double HIGHEST_SHARE_OF_QMAX = 0.85;

    private TurbineAlone() {}

    /** The hours, or none unless both bands are well filled. */
    static BitSet find(Records records, OutputRange range) {
        int[] running = new int[records.firedHours()];
        double[] wholeMw = new double[running.length];
        double[] wholeMmbtu = new double[running.length];
        int count = 0;
        int whole = 0;
        for (int hour = 0; hour < records.size(); hour++) {
            if (range.runs(records, hour) && records.heat(hour) > 0 && !records.heatSubstituted(hour)) {
                running[count++] = hour;
                if (records.heat(hour) <= MMBTU_PER_MWH * records.mw(hour)) {
                    wholeMw[whole] = records.mw(hour);
                    wholeMmbtu[whole++] = records.heat(hour);
                }
            }
        }
        double fewestAlone = Math.max(FEWEST_HOURS, LEAST_ALONE_SHARE * count);
        if (whole < Math.max(FEWEST_HOURS, LEAST_WHOLE_SHARE * count) || count - whole < fewestAlone) {
            return new BitSet();
        }
        double[] mmbtu = Arrays.copyOf(wholeMmbtu, whole);
        RobustLine wholeCycle = new RobustLine(Arrays.copyOf(wholeMw, whole), mmbtu);
        BitSet alone = farAbove(wholeCycle, records, Arrays.copyOf(running, count));
        Sample loads = loadsAtLikeFuel(records, alone, mmbtu);
        return loads.size() >= fewestAlone && loads.quantile(0.95) <= HIGHEST_SHARE_OF_QMAX * range.maxMw()
                ? alone
                : new BitSet();
    }

    /** Whether they are a tenth of the last quarter of running hours. If not, a repair or a report has ended them. */
    static boolean isStillUsual(Records records, OutputRange range, BitSet alone) {
        int[] running = IntStream.range(0, records.size())
                .filter(hour -> range.runs(records, hour))
                .toArray();
        int recent = running.length / 4;
        return 10 * alone.get(running[running.length - recent], records.size()).cardinality() >= recent;
    }

    /** Whether an hour burns too much for a whole cycle, which would burn {@code wholeMmbtu} at its load. */
    static boolean isFarAbove(double mw, double mmbtu, double wholeMmbtu) {
        return mmbtu > Math.max(MMBTU_PER_MWH * mw, LEAST_EXTRA_FUEL * wholeMmbtu);
    }

    private static BitSet farAbove(RobustLine wholeCycle, Records records, int[] hours) {
        BitSet above = new BitSet();
        Sample ratios = new Sample();
        for (int hour : hours) {
            double mw = records.mw(hour);
            if (isFarAbove(mw, records.heat(hour), wholeCycle.at(mw))) {
                above.set(hour);
                ratios.add(records.heat(hour) / wholeCycle.at(mw));
            }
        }
        return ratios.median() >= USUAL_EXTRA_FUEL ? above : new BitSet();
    }

    /** Hours with less fuel than the whole cycle ever burns prove nothing: any turbine is wasteful at low load. */
    private static Sample loadsAtLikeFuel(Records records, BitSet hours, double[] wholeMmbtu) {
        Sample fuels = new Sample(wholeMmbtu.length);
        for (double mmbtu : wholeMmbtu) {
            fuels.add(mmbtu);
        }
        double leastMmbtu = fuels.floor(0.01);
        Sample loads = new Sample();
        hours.stream().filter(hour -> records.heat(hour) >= leastMmbtu).forEach(hour -> loads.add(records.mw(hour)));
        return loads;
    }
}
