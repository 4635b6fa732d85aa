package cems.model;

import cems.model.internal.simulate.Operator;
import java.util.function.Consumer;

/**
 * Operates a case as a system operator does. Each day is committed on a forecast, from where the units really are. Each hour
 * is then dispatched on its actual values, and never on a later hour's. Slow units keep their commitment, and quick ones may
 * also start. Immutable.
 */
public final class Simulation {
    private final Forecast forecast;
    private final Horizon dayAhead;
    private final int realTimeLookAheadHours;
    private final int quickHours;

    private Simulation(Forecast forecast, Horizon dayAhead, int realTimeLookAheadHours, int quickHours) {
        Require.that(
                realTimeLookAheadHours >= 0,
                "the look-ahead is " + realTimeLookAheadHours + " hours, but must be 0 or more");
        Require.that(quickHours >= 0, "a quick unit's hours are " + quickHours + ", but must be 0 or more");
        this.forecast = forecast;
        this.dayAhead = dayAhead;
        this.realTimeLookAheadHours = realTimeLookAheadHours;
        this.quickHours = quickHours;
    }

    /** Days of 24 hours that see 24 more, hours that see 3 more, and units that are quick within 4. */
    public static Simulation of(Forecast forecast) {
        return new Simulation(forecast, new Horizon(24, 24), 3, 4);
    }

    public Simulation withDayAhead(Horizon horizon) {
        return new Simulation(forecast, horizon, realTimeLookAheadHours, quickHours);
    }

    public Simulation withRealTimeLookAheadHours(int hours) {
        return new Simulation(forecast, dayAhead, hours, quickHours);
    }

    public Simulation withQuickHours(int hours) {
        return new Simulation(forecast, dayAhead, realTimeLookAheadHours, hours);
    }

    public Forecast forecast() {
        return forecast;
    }

    /** How many hours each commitment is for, and how many more it sees. {@link Rolling} with it is perfect foresight. */
    public Horizon dayAhead() {
        return dayAhead;
    }

    /** How many hours real time sees after its own, as the forecast moved by the present error. */
    public int realTimeLookAheadHours() {
        return realTimeLookAheadHours;
    }

    /**
     * A unit is quick if its start-up and minimum up time together take at most so many hours, and so does its minimum down
     * time. Its start-up must also fit in the look-ahead.
     */
    public int quickHours() {
        return quickHours;
    }

    /** Simulates the case that actually comes about. The gap and the time limit are each solve's own. */
    public SimulationResult run(Case actual, SolveOptions options) {
        return run(actual, options, day -> {});
    }

    /** The same, telling of each day's commitment once the day has passed. */
    public SimulationResult run(Case actual, SolveOptions options, Consumer<Window> listener) {
        Require.that(
                options.start().isEmpty() && options.startPrices().isEmpty(),
                "a simulation takes no earlier result to start from, since that may know later hours");
        return new Operator(actual, this, options).run(listener);
    }
}
