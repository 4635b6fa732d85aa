package cems.calibrate.internal.behaviour;

import cems.calibrate.Behaviour;
import cems.calibrate.FleetMember;
import cems.calibrate.LearningOptions;
import cems.calibrate.Restriction;
import cems.ingest.DateRange;
import cems.ingest.Store;
import cems.model.Case;
import cems.model.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Learns a fleet's habits from some hours, and lays them on others. Of those others, only the fleet's total output,
 * outages, holes and the initial state reach the case. All records are read when it is made.
 */
public final class Habits {
    /** Hours read on either side, to see how long a state has lasted. */
    private static final int MARGIN_HOURS = 336;

    private static final int FEWEST_LEARNING_HOURS = 336;

    /** Real units run below their fitted QMIN at times, so the inflexible ones may exceed demand. */
    private static final double SPILL_PRICE = 1000;

    public final History now;
    public final History past;

    /** The two spans' cases, with what the user gave and nothing learned. */
    public final Case given;

    public final Case givenThen;

    private final LearningOptions options;
    private final Outages outages;

    /**
     * Takes the two histories, of which {@link #read} makes the first.
     *
     * @param market lays the user's prices, limits and reserve on a case that spans both
     */
    public Habits(
            History now, History past, LearningOptions options, UnaryOperator<Case> market, Consumer<String> notices) {
        this.now = now;
        this.past = past;
        this.options = options;
        if (!learns()) {
            notices.accept("Nothing is learned, because the store has less than two weeks of the fleet's output from "
                    + past.span().text() + " that may be used. Name other days with --learn-from and --learn-to.");
        }
        Span both = now.span().covering(past.span());
        Case whole = market.apply(bare(both));
        given = whole.window(both.hourOf(now.span().start()), now.hours()).build();
        givenThen = whole.window(both.hourOf(past.span().start()), past.hours()).build();
        outages = new Outages(past, options.outageHours());
    }

    /**
     * Makes the case of some days, having learned from the options' days, or else from those.
     *
     * @param market lays fuel prices, and any known limits and reserve, on a case that spans both periods
     */
    public static Behaviour learn(
            Store store,
            List<FleetMember> fleet,
            DateRange days,
            LearningOptions options,
            UnaryOperator<Case> market,
            Consumer<String> notices) {
        History past = new History(store, fleet, Span.of(options.days().orElse(days)), 0, Span.NONE);
        return new Habits(read(store, fleet, Span.of(days), options), past, options, market, notices)
                .learn(Inference.OUTAGES.isKept(options.leftOut()));
    }

    /** The history of the hours that a case is made for. */
    public static History read(Store store, List<FleetMember> fleet, Span hours, LearningOptions options) {
        return new History(store, fleet, hours, Math.max(MARGIN_HOURS, options.outageHours()), Span.NONE);
    }

    /** Whether the learning hours have enough records. */
    public boolean learns() {
        return past.count(hour -> past.outputMw(hour) > 0) >= FEWEST_LEARNING_HOURS;
    }

    /** Learns, and makes the case. Without outages, habits are learned without them too, and so allow for them. */
    public Behaviour learn(boolean withOutages) {
        List<String> notes = new ArrayList<>();
        Case running = Restrictions.apply(absences(past, givenThen, withOutages), givenThen);
        Optional<SeasonalMaximum> seasons =
                infers(Inference.SEASONAL_MAX) ? Optional.of(new SeasonalMaximum(past, givenThen)) : Optional.empty();
        Case available =
                Restrictions.apply(seasons.map(each -> each.within(running)).orElse(List.of()), running);
        MustRun duties = new MustRun(past, available, infers(Inference.MUST_RUN), notes::add);
        List<LearnedCosts> costs = given.units().stream()
                .map(unit -> new LearnedCosts(unit, Map.of()))
                .toList();
        Case problem = given;
        if (learns()) {
            PriceLevel level = new PriceLevel(past, available, options.prices());
            Case then = Restrictions.apply(duties.hours(available), available);
            if (infers(Inference.ADDERS) && level.typical > 0) {
                costs = LearnedCosts.of(past, then, level, options.threads());
                notes.add((level.real ? "Real prices" : "No real prices cover half the learning hours, so fuel costs")
                        + " set the level of learned costs, at a median of " + Math.round(level.typical) + " $/MWh.");
            }
            if (infers(Inference.RESERVE)
                    && IntStream.range(0, given.hours()).allMatch(hour -> given.reserveMw(hour) == 0)) {
                KeptReserve reserve = new KeptReserve(past, with(costs, then), level.typical, options.threads());
                problem = reserve.layOn(given);
                notes.add(reserve.note());
            }
        }
        List<Restriction> restrictions = absences(now, given, withOutages);
        seasons.ifPresent(each -> restrictions.addAll(each.within(Restrictions.apply(restrictions, given))));
        Case begun = RecordedStates.begin(now, 0, Restrictions.apply(restrictions, with(costs, problem)));
        List<Restriction> held = duties.hours(begun);
        restrictions.addAll(held);
        restrictions.addAll(Restrictions.of(given));
        return new LearnedCase(Restrictions.apply(held, begun), Restrictions.sorted(restrictions), now, costs, notes);
    }

    /** A case of the same hours that has learned already. */
    public Behaviour asItStands(Case problem, List<Restriction> restrictions) {
        return new LearnedCase(problem, restrictions, now, List.of(), List.of());
    }

    /** The hours of one of the two histories in which units have no record, and those of their outages if asked. */
    public List<Restriction> absences(History history, Case problem, boolean withOutages) {
        List<Restriction> limits = new ArrayList<>();
        for (int unit = 0; unit < history.units(); unit++) {
            int index = unit;
            IntPredicate unknown = hour -> !history.unit(index).known(hour) && !problem.mustRun(index, hour);
            limits.addAll(Restrictions.wherever(unit, history.hours(), unknown, 0, Restriction.Reason.NO_RECORDS));
        }
        if (withOutages) {
            limits.addAll(outages.infer(history, problem));
        }
        return limits;
    }

    private static Case with(List<LearnedCosts> costs, Case problem) {
        return problem.toBuilder()
                .units(costs.stream().map(LearnedCosts::unit).toList())
                .build();
    }

    private boolean infers(Inference inference) {
        return learns() && inference.isKept(options.leftOut());
    }

    /** A unit's own must-run flag comes back as hours, which spare its outages. */
    private Case bare(Span span) {
        double[] demandMw = new double[span.hours()];
        for (History history : List.of(past, now)) {
            int first = span.hourOf(history.span().start());
            for (int hour = 0; hour < history.hours(); hour++) {
                demandMw[first + hour] = Math.round(1000 * history.outputMw(hour)) / 1000.0;
            }
        }
        List<Unit> units = now.fleet().stream()
                .map(member -> member.unit().toBuilder().mustRun(false).build())
                .toList();
        return Case.builder(span.start(), demandMw)
                .units(units)
                .spillPrice(SPILL_PRICE)
                .build();
    }
}
