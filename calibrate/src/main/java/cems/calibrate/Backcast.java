package cems.calibrate;

import cems.calibrate.internal.backcast.Amounts;
import cems.calibrate.internal.backcast.FixedShares;
import cems.calibrate.internal.backcast.FleetLedger;
import cems.calibrate.internal.backcast.LearningPeriod;
import cems.calibrate.internal.backcast.MeritOrderRival;
import cems.calibrate.internal.backcast.ReadyCase;
import cems.calibrate.internal.backcast.RecordGaps;
import cems.calibrate.internal.backcast.Scoring;
import cems.calibrate.internal.backcast.SteamScale;
import cems.calibrate.internal.backcast.UnitAccounts;
import cems.calibrate.internal.behaviour.Habits;
import cems.calibrate.internal.behaviour.History;
import cems.calibrate.internal.behaviour.Inference;
import cems.calibrate.internal.behaviour.Restrictions;
import cems.calibrate.internal.behaviour.Span;
import cems.ingest.DateRange;
import cems.ingest.Store;
import cems.model.Case;
import cems.model.Schedule;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * Sets a fleet the task that it really had, and keeps the accounts by which the answer is judged. All records are read
 * when it is made. {@code docs/backcast.md} gives the method.
 */
public final class Backcast {
    private final Habits habits;
    private final LearningOptions options;
    private final Function<Boolean, Behaviour> cases;
    private final List<Set<Quantity>> unreported;
    private final Ledger observed;

    private Backcast(
            Habits habits, LearningOptions options, Function<Boolean, Behaviour> cases, Consumer<String> notices) {
        this.habits = habits;
        this.cases = cases;
        this.options = options;
        unreported = RecordGaps.unreported(habits.now, habits.past, fleet(), notices);
        observed = ledger(unit -> UnitAccounts.observed(habits.now.unit(unit), habits.now.hours()));
    }

    /**
     * Reads the records of the scored hours, and those of the learning hours with the scored ones hidden.
     *
     * @param market lays the user's prices, limits and reserve on a case that spans both
     * @param notices told of all that limits the comparison
     */
    public static Backcast of(
            Store store,
            List<FleetMember> fleet,
            LocalDateTime from,
            int hours,
            LearningOptions options,
            UnaryOperator<Case> market,
            Consumer<String> notices) {
        Span scored = new Span(from, hours);
        List<FleetMember> monitored = RecordGaps.monitored(store, fleet, notices);
        double[] scales = Inference.STEAM_SCALE.isKept(options.leftOut())
                ? SteamScale.find(store, monitored, scored, notices)
                : monitored.stream().mapToDouble(member -> 1).toArray();
        History now = Habits.read(store, SteamScale.apply(monitored, scales, false), scored, options);
        RecordGaps.require(now, now.fleet(), notices);
        Span learning = LearningPeriod.choose(monitored, scored, options.days(), notices);
        History past = new History(store, SteamScale.apply(monitored, scales, true), learning, 0, scored);
        Habits habits = new Habits(now, past, options, market, notices);
        return new Backcast(habits, options, habits::learn, notices);
    }

    /**
     * The same for a ready case, which is scored as it stands. Its rivals learn from the options' days, as it did.
     *
     * @param fleet its units, all of which the store must have
     * @param unrestricted the same case with no outage, limit or must-run hour
     */
    public static Backcast ofCase(
            Store store,
            List<FleetMember> fleet,
            Case problem,
            Case unrestricted,
            LearningOptions options,
            Consumer<String> notices) {
        Span scored = new Span(problem.time(0), problem.hours());
        List<FleetMember> plain = ReadyCase.withoutLearnedCosts(store, fleet);
        History now = Habits.read(store, plain, scored, options);
        RecordGaps.require(now, plain, notices);
        ReadyCase.compareDemand(problem, now, notices);
        History past =
                new History(store, plain, LearningPeriod.choose(plain, scored, options.days(), notices), 0, Span.NONE);
        Habits habits = new Habits(now, past, options, bare -> ReadyCase.priced(bare, problem), notice -> {});
        Function<Boolean, Behaviour> cases = outages -> {
            Case posed = outages ? problem : ReadyCase.withoutOutages(problem, unrestricted, now);
            return habits.asItStands(posed, ReadyCase.restrictions(posed, now));
        };
        return new Backcast(habits, options, cases, notices);
    }

    /** The units that the store has, as the ledgers number them. */
    public List<FleetMember> fleet() {
        return habits.now.fleet();
    }

    /** The days that are learned from, but for any scored hours in them. Empty if they have too few records. */
    public Optional<DateRange> learnedOn() {
        return habits.learns() ? Optional.of(habits.past.span().days()) : Optional.empty();
    }

    /**
     * The case to solve. A fleet learns its habits now: without outages it learns without them too, and so allows for
     * them. Of a ready case's outages, those count as inferred in which the records show the unit idle.
     */
    public Behaviour pose(boolean outages) {
        return cases.apply(outages && Inference.OUTAGES.isKept(options.leftOut()));
    }

    /** What the monitors reported. */
    public Ledger observed() {
        return observed;
    }

    /** What the parameters make of the observed output. Its distance from {@link #observed} owes nothing to scheduling. */
    public Ledger replayed() {
        return ledger(unit ->
                UnitAccounts.replayed(habits.now.unit(unit), fleet().get(unit).unit(), habits.now.hours()));
    }

    /** What a schedule makes, burns and emits. The case has the units of {@link #fleet}, in their order. */
    public Ledger modelled(Case problem, Schedule schedule) {
        return ledger(unit -> UnitAccounts.scheduled(problem, schedule, unit));
    }

    /**
     * The answers of {@code merit_order}, and of {@code fixed_shares} if there is enough to learn from.
     *
     * @param outages whether they are given the inferred outages among these restrictions
     */
    public Map<String, Ledger> rivals(List<Restriction> restrictions, boolean outages) {
        Case available = available(outages ? restrictions : List.of());
        MeritOrderRival meritOrder = new MeritOrderRival(available);
        Map<String, Ledger> rivals = new LinkedHashMap<>();
        rivals.put(
                "merit_order",
                ledger(unit -> meritOrder.of(
                        unit,
                        habits.now.unit(unit).producing(habits.now.unit(unit).known(-1) ? -1 : 0))));
        if (habits.learns()) {
            Case then = Restrictions.apply(habits.absences(habits.past, habits.givenThen, outages), habits.givenThen);
            rivals.put("fixed_shares", ledger(new FixedShares(habits.past, then, available)::of));
        }
        return rivals;
    }

    /** How far an account is from the monitors', in percent, points or MWh for each MWh. Each is 0 as observed. */
    public List<Measurement> errors(Ledger ledger) {
        return new Scoring(observed, ledger).errors(fleet().size());
    }

    /**
     * What a what-if leans on: the answer to one more MWh, the fleet at low demand, and prices.
     *
     * @param prices the model's for each scored hour, or none. They are held against the options' real ones
     */
    public List<Measurement> response(Ledger ledger, List<Double> prices) {
        Span scored = habits.now.span();
        return new Scoring(observed, ledger)
                .response(prices, hour -> options.prices().getOrDefault(scored.time(hour), Double.NaN));
    }

    /** The fuel whose share of output is scored: coal, or the leading fuel of a fleet that has none. */
    public String leadingFuel() {
        return Scoring.leadingFuel(observed);
    }

    private Case available(List<Restriction> restrictions) {
        List<Restriction> absences = habits.absences(habits.now, habits.given, false);
        restrictions.stream()
                .filter(each -> each.reason() == Restriction.Reason.INFERRED_OUTAGE)
                .forEach(absences::add);
        return Restrictions.apply(absences, habits.given);
    }

    private Ledger ledger(IntFunction<Amounts> account) {
        return new FleetLedger(habits.given.units(), habits.now.hours(), unreported::get, account);
    }
}
