package cems.calibrate.internal.estimate;

import cems.calibrate.Estimate;
import cems.calibrate.Parameter;
import cems.calibrate.Source;
import cems.calibrate.Start;
import cems.calibrate.Warning;
import cems.calibrate.internal.statistics.ConfidenceInterval;
import cems.ingest.Fuel;
import cems.ingest.MonitoredUnit;
import cems.model.FuelCurve;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One unit's parameters while they are being estimated. One thread at a time may use it. */
public final class Draft {
    /**
     * The starts that start-up fuel rests on.
     *
     * @param coldFromHours the fewest hours without fuel that make one cold
     * @param settled whether their fuel stands, however few they are
     */
    record Starts(List<Start> all, int coldFromHours, boolean settled) {}

    private final MonitoredUnit unit;
    private final Fuel fuel;
    private final Map<Parameter, Estimate> estimates = new EnumMap<>(Parameter.class);
    private final Map<Warning.Kind, Warning> warnings = new EnumMap<>(Warning.Kind.class);
    private List<Double> profileMw = List.of();
    private List<FuelCurve.Segment> steeperSegments = List.of();
    private Starts starts = new Starts(List.of(), Integer.MAX_VALUE, false);
    private double fuelLineCorrelation = Double.NaN;

    /** Begins the draft of a unit that burns this fuel. */
    public Draft(MonitoredUnit unit, Fuel fuel) {
        this.unit = unit;
        this.fuel = fuel;
    }

    public MonitoredUnit unit() {
        return unit;
    }

    public Fuel fuel() {
        return fuel;
    }

    public Estimate get(Parameter parameter) {
        return Objects.requireNonNull(estimates.get(parameter), parameter.column());
    }

    public double value(Parameter parameter) {
        return get(parameter).value();
    }

    public List<Double> profileMw() {
        return profileMw;
    }

    /** The fuel curve's segments after the first. */
    public List<FuelCurve.Segment> steeperSegments() {
        return steeperSegments;
    }

    public double fuelLineCorrelation() {
        return fuelLineCorrelation;
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings.values());
    }

    /** Adds a warning, or a sentence to the one of its kind. */
    public void warn(Warning.Kind kind, String message) {
        warnings.merge(
                kind, new Warning(kind, message), (old, next) -> new Warning(kind, old.message() + " " + message));
    }

    /** Fuel for an hour at this output. */
    public double fuelAt(double mw) {
        FuelCurve curve = FuelCurve.line(value(Parameter.MARGINAL_FUEL), value(Parameter.NO_LOAD_FUEL));
        for (FuelCurve.Segment segment : steeperSegments) {
            curve = curve.then(segment.fromMw(), segment.mmbtuPerMwh());
        }
        return curve.mmbtuAt(mw);
    }

    Technology technology() {
        return Technology.of(unit.type(), fuel);
    }

    double minMw() {
        return value(Parameter.QMIN);
    }

    double maxMw() {
        return value(Parameter.QMAX);
    }

    void set(Parameter parameter, Estimate estimate) {
        estimates.put(parameter, estimate);
    }

    void fitted(Parameter parameter, double value, int count) {
        set(parameter, new Estimate(value, Source.FITTED, count));
    }

    void fitted(Parameter parameter, ConfidenceInterval interval, int count) {
        set(parameter, new Estimate(interval.value(), Source.FITTED, count, interval.low(), interval.high()));
    }

    /** Leaves a parameter to the second round, with what little the unit's own records show, or NaN. */
    void defer(Parameter parameter, double hint, int count) {
        set(parameter, new Estimate(hint, Source.BORROWED, count));
    }

    /** Whether the value came from the unit's own records alone. */
    boolean owns(Parameter parameter) {
        Source source = get(parameter).source();
        return source == Source.FITTED || source == Source.CONSTRAINED;
    }

    /** Gives a deferred parameter its value. */
    void settle(Parameter parameter, double value, Source source) {
        set(parameter, new Estimate(value, source, get(parameter).count()));
    }

    void fuelLineCorrelation(double value) {
        fuelLineCorrelation = value;
    }

    Starts starts() {
        return starts;
    }

    void starts(Starts usable) {
        starts = usable;
    }

    void profileMw(List<Double> steps) {
        profileMw = List.copyOf(steps);
    }

    void steeperSegments(List<FuelCurve.Segment> segments) {
        steeperSegments = List.copyOf(segments);
    }

    void forget(Warning.Kind... kinds) {
        List.of(kinds).forEach(warnings::remove);
    }
}
