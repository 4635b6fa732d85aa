package cems.calibrate.internal.backcast;

import cems.calibrate.FleetMember;
import cems.calibrate.Quantity;
import cems.calibrate.internal.behaviour.History;
import cems.calibrate.internal.behaviour.Monitor;
import cems.calibrate.internal.behaviour.Span;
import cems.calibrate.internal.statistics.Sample;
import cems.ingest.Store;
import cems.ingest.UnitType;
import cems.model.InitialState;
import cems.model.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Notices a combined cycle that has begun or ceased to count its steam turbine's output since it was calibrated. Its MW
 * in demand are then of another size than those of its parameters. Only hours before the scored ones are read.
 */
public final class SteamScale {
    private static final int HOURS_BEFORE = 336;

    private static final int LATEST_HOURS = 48;
    private static final int FEWEST_HOURS = 12;

    /** A steam turbine adds about half again to its gas turbines' output. Wear and weather move it by a tenth at most. */
    private static final double LEAST_CHANGE = 1.35;

    private static final double MOST_CHANGE = 1.8;

    /** At low load a cycle may really run without its steam turbine. Fuel tells the load, whatever MW are counted. */
    private static final double NEAR_FULL_FUEL = 0.7;

    private SteamScale() {}

    /** For each unit, the MW that it reported lately for each MW of its parameters: 1 unless that has changed. */
    public static double[] find(Store store, List<FleetMember> fleet, Span scored, Consumer<String> notices) {
        History before = new History(store, fleet, new Span(scored.time(-HOURS_BEFORE), HOURS_BEFORE), 0, scored);
        double[] scales = IntStream.range(0, fleet.size())
                .mapToDouble(unit -> of(before.unit(unit), fleet.get(unit).unit()))
                .toArray();
        String changed = IntStream.range(0, scales.length)
                .filter(unit -> scales[unit] != 1)
                .mapToObj(unit -> fleet.get(unit).unit().id() + " by " + scales[unit])
                .collect(Collectors.joining(", "));
        if (!changed.isEmpty()) {
            notices.accept(
                    "In the two weeks before the scored hours, some combined cycles count their steam turbine otherwise than"
                            + " when they were calibrated. Their MW are multiplied: " + changed
                            + ". --without steam-scale leaves them as they are.");
        }
        return scales;
    }

    private static double of(Monitor before, Unit unit) {
        if (!unit.type().equals(UnitType.COMBINED_CYCLE.label())) {
            return 1;
        }
        List<Integer> latest = IntStream.iterate(HOURS_BEFORE - 1, hour -> hour >= 0, hour -> hour - 1)
                .filter(hour -> before.producing(hour)
                        && before.amount(Quantity.FUEL_MMBTU, hour)
                                > NEAR_FULL_FUEL * unit.fuelCurve().mmbtuAt(unit.maxMw()))
                .limit(LATEST_HOURS)
                .boxed()
                .toList();
        if (latest.size() < FEWEST_HOURS) {
            return 1;
        }
        DoubleUnaryOperator excess = scale -> Sample.of(
                        latest,
                        hour -> unit.fuelCurve().mmbtuAt(before.mw(hour) / scale)
                                / before.amount(Quantity.FUEL_MMBTU, hour))
                .median();
        double scale = 1;
        for (int step = 0; step < 20; step++) {
            scale *= excess.applyAsDouble(scale);
        }
        double change = Math.max(scale, 1 / scale);
        // Fuel that changed alone, as a cogenerator's may, would put the rescaled load above QMAX.
        boolean fits = Sample.of(latest, before::mw).median() / scale <= 1.1 * unit.maxMw();
        return change >= LEAST_CHANGE && change <= MOST_CHANGE && fits ? Math.rint(100 * scale) / 100 : 1;
    }

    /** The same machines, with so many MW for each of their old ones. Records from {@code before} the change scale too. */
    public static List<FleetMember> apply(List<FleetMember> fleet, double[] scales, boolean before) {
        List<FleetMember> scaled = new ArrayList<>();
        for (int unit = 0; unit < scales.length; unit++) {
            FleetMember old = fleet.get(unit);
            scaled.add(new FleetMember(
                    apply(old.unit(), scales[unit]),
                    old.plant(),
                    old.outputScale() * (before ? scales[unit] : 1),
                    old.calibratedOn()));
        }
        return List.copyOf(scaled);
    }

    private static Unit apply(Unit unit, double scale) {
        return unit.scaled(scale, 1).toBuilder()
                .initialState(new InitialState.Free())
                .build();
    }
}
