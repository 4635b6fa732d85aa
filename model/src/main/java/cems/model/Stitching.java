package cems.model;

import cems.model.internal.rolling.Handover;
import cems.model.internal.rolling.HourlyPrices;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The hours that a rolling horizon has fixed so far. Of a window, only its decisions and prices are kept. */
final class Stitching {
    private record Piece(Window window, Optional<Prices> prices, Optional<Prices> boundPrices) {}

    private final long beganNanos = System.nanoTime();
    private final Case whole;
    private final int reopenableHours;
    private final Schedule.Builder schedule;
    private final List<Piece> pieces = new ArrayList<>();

    /** Where each of the latest windows began, and last where the next one does. */
    private final Deque<Handover> handovers = new ArrayDeque<>();

    Stitching(Case whole, int reopenableHours) {
        this.whole = whole;
        this.reopenableHours = reopenableHours;
        this.schedule = Schedule.builder(whole);
        handovers.add(Handover.first(whole));
    }

    Handover next() {
        return handovers.getLast();
    }

    List<Window> windows() {
        return pieces.stream().map(Piece::window).toList();
    }

    /** Fixes the solution's hours, which begin at {@link #next}, to just before the given one. */
    Window add(Solution solution, int untilHour) {
        Handover from = next();
        int hours = untilHour - from.hour();
        Window window = new Window(
                from.hour(),
                hours,
                solution.schedule().hours() - hours,
                solution.totals().objective(),
                solution.bound(),
                solution.gap(),
                solution.withinGap(),
                solution.seconds());
        schedule.copy(solution.schedule(), 0, from.hour(), hours);
        pieces.add(new Piece(
                window,
                solution.prices().map(prices -> HourlyPrices.cut(prices, 0, hours)),
                solution.boundPrices().map(prices -> HourlyPrices.cut(prices, 0, hours))));
        handovers.add(from.after(whole, solution.schedule(), hours));
        while (handovers.size() > 2 && untilHour - handovers.getFirst().hour() > reopenableHours) {
            handovers.removeFirst();
        }
        return window;
    }

    /** Takes back whole windows, of at least so many hours if it can, and tells whether it took back any. */
    boolean reopen(int hours) {
        int before = next().hour();
        while (handovers.size() > 1 && before - next().hour() < hours) {
            handovers.removeLast();
            pieces.remove(pieces.size() - 1);
        }
        return next().hour() < before;
    }

    /** All the hours as one schedule, which the checker must pass. */
    Solution solution() {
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
                HourlyPrices.join(pieces.stream().map(Piece::boundPrices).toList()));
    }
}
