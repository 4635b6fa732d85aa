package cems.calibrate.internal.backcast;

import cems.ingest.Store;
import cems.model.Case;
import cems.model.Schedule;
import cems.model.Unit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sets a fleet the task that it really had, and keeps the accounts by which the answer is judged. The scored hours
 * reach a case only as demand, holes, the initial state and outages: {@link Habits} learns from a history that hides
 * them. All records are read when it is made.
 */
public final class Backcast {
    /** Hours read on either side, to see how long a state has lasted. */
    private static final int MARGIN_HOURS = 336;

    private static final int FEWEST_LEARNING_HOURS = 336;

    /** Real units run below their fitted QMIN at times, so the inflexible ones may exceed demand. */
    private static final double SPILL_PRICE = 1000;

    private final List<Member> fleet;
    private final Set<Inference> inferences;
    private final int outageHours;
    private final History now;
    private final History past;
    private final Case given;
    private final Case givenThen;
    private final List<Set<Quantity>> unreported;
    private final Ledger observed;

    /**
     * Reads the records.
     *
     * @param notices told of all that limits the comparison
     */
    public Backcast(Store store, Request request, Consumer<String> notices) {
        Span scored = request.scored();
        List<Member> monitored = Coverage.monitored(store, request.fleet(), notices);
        inferences = Set.copyOf(request.inferences());
        double[] scales = inferences.contains(Inference.STEAM_SCALE)
                ? SteamScale.find(store, monitored, scored, notices)
                : monitored.stream().mapToDouble(member -> 1).toArray();
        fleet = SteamScale.apply(monitored, scales, false);
        outageHours = request.outageHours();
        int margin = Math.max(MARGIN_HOURS, outageHours);
        now = new History(store, fleet, scored, margin, new Span(scored.start(), 0));
        Coverage.require(now, fleet, notices);
        Span learning = LearningPeriod.choose(fleet, scored, request.learnOn(), notices);
        past = new History(store, SteamScale.apply(monitored, scales, true), learning, 0, scored);
        if (!learns()) {
            notices.accept("Nothing is learned, because the store has less than two weeks of the fleet's output from "
                    + learning.text() + " outside the scored hours. Name other days with --learn-from and --learn-to.");
        }
        Span both = scored.covering(learning);
        Case whole = request.market().apply(bare(both));
        given = whole.window(both.hourOf(scored.start()), scored.hours()).build();
        givenThen =
                whole.window(both.hourOf(learning.start()), learning.hours()).build();
        unreported = Coverage.unreported(now, past, fleet, notices);
        observed = ledger(unit -> Accounts.observed(now.unit(unit), now.hours()));
    }

    /** The units that the store has, as the cases and ledgers number them. */
    public List<Member> fleet() {
        return fleet;
    }

    public Span scored() {
        return now.span();
    }

    /** The span that habits are learned from, but for any scored hours in it. Empty if it has too few records. */
    public Optional<Span> learnedOn() {
        return learns() ? Optional.of(past.span()) : Optional.empty();
    }

    /** Whether it was asked to infer this. */
    public boolean infers(Inference inference) {
        return inferences.contains(inference);
    }

    /** Learns, and makes the case to solve. Without outages, habits are learned without them too, and so allow for them. */
    public Setup setUp(boolean outages) {
        return habits(inferences.stream()
                        .filter(each -> outages || each != Inference.OUTAGES)
                        .collect(Collectors.toSet()))
                .setUp(now, given);
    }

    /** What the monitors reported. */
    public Ledger observed() {
        return observed;
    }

    /** The scored unit-hours that are known to have had no output. */
    public long idleUnitHours() {
        return IntStream.range(0, now.units())
                .mapToLong(unit -> now.count(now.unit(unit)::idle))
                .sum();
    }

    /** What the parameters make of the observed output. Its distance from {@link #observed} owes nothing to scheduling. */
    public Ledger replayed() {
        return ledger(unit -> Accounts.replayed(now.unit(unit), fleet.get(unit).unit(), now.hours()));
    }

    /** What a schedule for this case makes, burns and emits. */
    public Ledger modelled(Case problem, Schedule schedule) {
        return ledger(unit -> Accounts.scheduled(problem, schedule, unit));
    }

    /** The merit order's answer, with or without the inferred outages. */
    public Ledger meritOrder(boolean outages) {
        MeritOrder rival = new MeritOrder(Restriction.apply(plain(outages).limits(now, given), given));
        return ledger(unit ->
                rival.of(unit, now.unit(unit).producing(now.unit(unit).known(-1) ? -1 : 0)));
    }

    /** The answer of fixed shares, with or without the inferred outages. Empty if there is nothing to learn from. */
    public Optional<Ledger> fixedShares(boolean outages) {
        Habits habits = plain(outages);
        return learnedOn()
                .map(span -> ledger(new FixedShares(
                        past,
                        Restriction.apply(habits.limits(past, givenThen), givenThen),
                        Restriction.apply(habits.limits(now, given), given))::of));
    }

    private Habits plain(boolean outages) {
        return habits(outages ? Set.of(Inference.OUTAGES) : Set.of());
    }

    private Habits habits(Set<Inference> wanted) {
        Set<Inference> possible = wanted.stream()
                .filter(each -> each == Inference.OUTAGES || learns())
                .collect(Collectors.toSet());
        return new Habits(fleet, past, givenThen, possible, outageHours);
    }

    private boolean learns() {
        return past.count(hour -> past.outputMw(hour) > 0) >= FEWEST_LEARNING_HOURS;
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
        List<Unit> units = fleet.stream()
                .map(member -> member.unit().toBuilder().mustRun(false).build())
                .toList();
        Case.Builder problem = Case.builder(span.start(), demandMw).units(units);
        return problem.spillPrice(SPILL_PRICE).build();
    }

    private Ledger ledger(IntFunction<Amounts> account) {
        return new Ledger(given.units(), now.hours(), unreported::get, account);
    }
}
