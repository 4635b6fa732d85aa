package cems.model.internal.rolling;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.Pollutant;
import cems.model.Schedule;
import cems.model.UnitState;
import cems.model.internal.check.Track;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The way that a schedule takes: what it emits in each hour, and what each store holds before it. Immutable. */
public final class Trajectory {
    private final Map<Pollutant, double[]> emitted = new EnumMap<>(Pollutant.class);

    /** By store, and by hour up to the one after the last. */
    private final double[][] storedMwh;

    private Trajectory(Function<Pollutant, double[]> emitted, double[][] storedMwh) {
        Arrays.stream(Pollutant.values()).forEach(pollutant -> this.emitted.put(pollutant, emitted.apply(pollutant)));
        this.storedMwh = storedMwh;
    }

    /** The way of a schedule for a part of the whole case, which begins at a handover. */
    public static Trajectory of(Case whole, Carryover from, Case problem, Schedule schedule) {
        List<EnergyStore> stores = EnergyStore.all(whole);
        Emissions[] hourly = new Emissions[problem.hours()];
        Arrays.fill(hourly, Emissions.NONE);
        for (int unit = 0; unit < problem.units().size(); unit++) {
            Track track = new Track(problem, schedule, unit);
            for (int hour = 0; hour < hourly.length; hour++) {
                if (schedule.state(unit, hour) != UnitState.OFF) {
                    hourly[hour] = hourly[hour].plus(track.emitted(hour));
                }
            }
        }
        return new Trajectory(
                pollutant -> Arrays.stream(hourly)
                        .mapToDouble(mass -> mass.of(pollutant))
                        .toArray(),
                IntStream.range(0, stores.size())
                        .mapToObj(i -> stores.get(i)
                                .levels(from.hour(), from.storedMwh().get(i), schedule))
                        .toArray(double[][]::new));
    }

    /** No emissions, and each store going evenly to where it must end. */
    public static Trajectory even(Case problem) {
        return new Trajectory(
                pollutant -> new double[problem.hours()],
                EnergyStore.all(problem).stream().map(EnergyStore::evenLevels).toArray(double[][]::new));
    }

    int hours() {
        return hourly(Pollutant.CO2).length;
    }

    /** What is emitted from one hour to just before another. */
    double emitted(Pollutant pollutant, int from, int end) {
        return Arrays.stream(hourly(pollutant), from, end).sum();
    }

    /** What each store holds when an hour begins. */
    public List<Double> storedBefore(int hour) {
        return Arrays.stream(storedMwh).map(levels -> levels[hour]).toList();
    }

    /** The same, but with some hours of another in place of its own. */
    Trajectory with(Trajectory other, int fromHour, int toHour, int hours) {
        Trajectory copy = new Trajectory(
                pollutant -> hourly(pollutant).clone(),
                Arrays.stream(storedMwh).map(double[]::clone).toArray(double[][]::new));
        copy.emitted.forEach(
                (pollutant, mass) -> System.arraycopy(other.hourly(pollutant), fromHour, mass, toHour, hours));
        for (int store = 0; store < storedMwh.length; store++) {
            System.arraycopy(other.storedMwh[store], fromHour + 1, copy.storedMwh[store], toHour + 1, hours);
        }
        return copy;
    }

    /** The same, but with one pollutant's difference from another trajectory multiplied. */
    Trajectory blended(Pollutant pollutant, Trajectory base, double factor) {
        double[] own = hourly(pollutant);
        double[] other = base.hourly(pollutant);
        double[] blend = new double[own.length];
        Arrays.setAll(blend, hour -> Math.max(0, other[hour] + factor * (own[hour] - other[hour])));
        return new Trajectory(each -> each == pollutant ? blend : hourly(each), storedMwh);
    }

    private double[] hourly(Pollutant pollutant) {
        return Objects.requireNonNull(emitted.get(pollutant));
    }
}
