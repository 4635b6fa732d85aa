package cems.model.internal.rolling;

import cems.model.Audit;
import cems.model.Case;
import cems.model.Checker;
import cems.model.Prices;
import cems.model.Schedule;
import cems.model.Solution;
import cems.model.Window;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** The hours that a rolling horizon has fixed so far. Of a window, only its decisions and prices are kept. */
public final class Stitching {
    private record Piece(Window window, Optional<Prices> prices, Optional<Prices> multipliers) {
        /** The same with its later hours reopened, which it then only looked ahead at. */
        Piece cut(int hours) {
            return new Piece(
                    new Window(
                            window.fromHour(),
                            hours,
                            window.hours() + window.lookAheadHours() - hours,
                            window.objective(),
                            window.bound(),
                            window.gap(),
                            window.withinGap(),
                            window.seconds()),
                    prices.map(all -> HourlyPrices.cut(all, 0, hours)),
                    multipliers.map(all -> HourlyPrices.cut(all, 0, hours)));
        }
    }

    private final long beganNanos = System.nanoTime();
    private final Case whole;
    private final int stepHours;
    private final int reopenableHours;
    private final Schedule.Builder schedule;
    private final Deque<Piece> pieces = new ArrayDeque<>();

    /** By hour: where the latest hours can be reopened, and last where the next window begins. */
    private final TreeMap<Integer, Carryover> handovers = new TreeMap<>();

    /** Begins with nothing fixed. The latest hours can be reopened in steps of so many. */
    public Stitching(Case whole, int stepHours, int reopenableHours) {
        this.whole = whole;
        this.stepHours = stepHours;
        this.reopenableHours = reopenableHours;
        this.schedule = Schedule.builder(whole);
        handovers.put(0, Carryover.first(whole));
    }

    public Carryover next() {
        return handovers.lastEntry().getValue();
    }

    /** The last place to reopen at that is not after this hour, or the first that is left. */
    Carryover atOrBefore(int hour) {
        return Objects.requireNonNullElse(handovers.floorEntry(hour), handovers.firstEntry())
                .getValue();
    }

    List<Window> windows() {
        return pieces.stream().map(Piece::window).toList();
    }

    /** Fixes a solution's hours from its handover to just before the given hour, in place of any that were fixed. */
    public Window fix(Carryover from, Solution solution, int untilHour) {
        reopen(from.hour());
        int hours = untilHour - from.hour();
        Window all = new Window(
                from.hour(),
                solution.schedule().hours(),
                0,
                solution.totals().objective(),
                solution.bound(),
                solution.gap(),
                solution.withinGap(),
                solution.seconds());
        pieces.add(new Piece(all, solution.prices(), solution.boundPrices()).cut(hours));
        schedule.copy(solution.schedule(), 0, from.hour(), hours);
        for (Carryover last = from; last.hour() < untilHour; last = next()) {
            int step = Math.min(stepHours, untilHour - last.hour());
            handovers.put(last.hour() + step, last.after(whole, solution.schedule(), last.hour() - from.hour(), step));
        }
        handovers.headMap(atOrBefore(untilHour - reopenableHours).hour()).clear();
        return pieces.getLast().window();
    }

    private void reopen(int hour) {
        handovers.tailMap(hour, false).clear();
        while (!pieces.isEmpty() && pieces.getLast().window().fromHour() >= hour) {
            pieces.removeLast();
        }
        if (!pieces.isEmpty()) {
            Piece last = pieces.removeLast();
            pieces.add(last.cut(hour - last.window().fromHour()));
        }
    }

    /** All the hours as one schedule, which the checker must pass. It claims no bound. */
    public Solution solution() {
        Schedule stitched = schedule.build();
        Audit audit = Checker.check(whole, stitched);
        if (!audit.passed()) {
            throw new IllegalStateException("The windows do not join into one schedule, which is a fault in cems. "
                    + audit.violations().get(0).message());
        }
        return new Solution(
                stitched,
                audit.totals(),
                Double.NEGATIVE_INFINITY,
                windows().stream().allMatch(Window::withinGap),
                (System.nanoTime() - beganNanos) / 1e9,
                HourlyPrices.join(pieces.stream().map(Piece::prices).toList()),
                HourlyPrices.join(pieces.stream().map(Piece::multipliers).toList()));
    }
}
