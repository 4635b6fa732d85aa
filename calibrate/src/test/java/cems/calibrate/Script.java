package cems.calibrate;

import static cems.calibrate.Fixtures.hour;

import cems.calibrate.internal.synthetic.SyntheticHour;
import cems.model.Emissions;
import cems.model.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** Noiseless synthetic records of a boiler with A = 9, B = 200, QMIN = 100, S = 1,200 and the profile 0|30|70. */
final class Script {
    static final Unit BOILER = Fixtures.cycle("1_1").type("steam").build();
    static final SyntheticHour OFF = hour(0, 0, 0);
    static final double START_MMBTU = 1200;

    /** Each cycle has 20 hours off, 3 of starting and 97 of running. */
    static final int CYCLE = 120;

    static final int FIRST_RUNNING = 23;

    private static final double[] LOADS = {100, 100, 160, 230, 300, 300, 210, 140};

    final List<SyntheticHour> hours = new ArrayList<>();

    static SyntheticHour at(double mw) {
        return hour(1, mw, 200 + 9 * mw);
    }

    Script cycles(int count) {
        for (int i = 0; i < count; i++) {
            add(20, OFF).start().run(97);
        }
        return this;
    }

    Script start() {
        return add(1, hour(1, 0, 150)).add(1, hour(1, 30, 350)).add(1, hour(1, 70, 700));
    }

    Script run(int length) {
        for (int i = 0; i < length; i++) {
            hours.add(at(LOADS[i % LOADS.length]));
        }
        return this;
    }

    Script add(int count, SyntheticHour hour) {
        hours.addAll(Collections.nCopies(count, hour));
        return this;
    }

    /** Changes the fired hours among these. */
    Script change(int from, int count, UnaryOperator<SyntheticHour> change) {
        hours.subList(from, from + count).replaceAll(hour -> hour.operatingTime() > 0 ? change.apply(hour) : hour);
        return this;
    }

    /** Gives them these masses for each MMBtu. */
    Script rates(int from, int count, Emissions rates, SyntheticHour.Quality quality) {
        return change(
                from,
                count,
                hour -> new SyntheticHour(
                        hour.operatingTime(), hour.mw(), hour.heatMmbtu(), rates.times(hour.heatMmbtu()), quality));
    }
}
