package cems.calibrate;

import cems.calibrate.internal.behaviour.Habits;
import cems.calibrate.internal.behaviour.History;
import cems.calibrate.internal.behaviour.Inference;
import cems.calibrate.internal.behaviour.Span;
import cems.ingest.DateRange;
import cems.ingest.Store;
import cems.model.Case;
import cems.model.Schedule;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A case in which a fleet behaves as it did in its records. {@code docs/behaviour.md} gives the method. */
public interface Behaviour {
    /**
     * Learns from the options' days, or else from the case's own.
     *
     * @param days those of the case
     * @param market lays fuel prices, and any known limits and reserve, on a case that spans both periods
     * @param notices told of all that limits what is learned
     */
    static Behaviour learn(
            Store store,
            List<FleetMember> fleet,
            DateRange days,
            LearningOptions options,
            UnaryOperator<Case> market,
            Consumer<String> notices) {
        History past = new History(store, fleet, Span.of(options.days().orElse(days)), 0, Span.NONE);
        return new Habits(Habits.read(store, fleet, Span.of(days), options), past, options, market, notices)
                .learn(Inference.OUTAGES.isIn(options));
    }

    /** The fleet's recorded output as demand, with learned costs, reserve, restrictions and initial states. */
    Case problem();

    /** The case's outages, limits and must-run hours, each with its reason. */
    List<Restriction> restrictions();

    /** What each unit did in each hour, from which a later solve takes its initial state. */
    Schedule recorded();

    /** By unit, the further columns of {@code fleet.csv} that a backcast of the case reads. */
    Map<String, Map<String, Object>> fleetColumns();

    /**
     * The learned costs, by unit and then by their column of {@code fleet.csv}. Where the records bound one only from
     * below, its {@code high} is NaN.
     */
    Map<String, Map<String, Estimate>> estimates();

    /** What was learned of the fleet as a whole, in sentences. */
    List<String> notes();
}
