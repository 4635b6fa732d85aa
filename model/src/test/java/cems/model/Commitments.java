package cems.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Lists every way through the hours that one unit's own rules allow, by walking its states. */
final class Commitments {
    /** An hour of a walk: the state, its start-up output, and the tier of a start that begins in it, or null. */
    record Step(UnitState state, double startupMw, StartTier start) {}

    private final Case problem;
    private final int index;
    private final Unit unit;
    private final List<List<Step>> found = new ArrayList<>();

    private Commitments(Case problem, int index) {
        this.problem = problem;
        this.index = index;
        this.unit = problem.units().get(index);
    }

    static List<List<Step>> of(Case problem, int index) {
        Commitments walks = new Commitments(problem, index);
        InitialState first = walks.unit.initialState();
        if (first instanceof InitialState.On on) {
            walks.afterOn(List.of(), on.hours());
        } else if (first instanceof InitialState.Off off) {
            walks.afterOff(List.of(), off.hours(), off.mayStart());
        } else if (first instanceof InitialState.Starting starting) {
            walks.start(List.of(), starting.hours(), null);
        } else {
            walks.take(List.of(), new Step(UnitState.ON, 0, null), path -> walks.afterOn(path, 1_000));
            walks.take(List.of(), new Step(UnitState.OFF, 0, null), path -> walks.afterOff(path, 1, true));
            if (!walks.unit.startupProfileMw().isEmpty()) {
                walks.start(List.of(), 0, walks.unit.startTiers().get(0));
            }
        }
        return walks.found;
    }

    private void afterOn(List<Step> path, int hoursOn) {
        take(path, new Step(UnitState.ON, 0, null), longer -> afterOn(longer, hoursOn + 1));
        if (hoursOn >= unit.minUpHours() || problem.onOutage(index, path.size())) {
            take(path, new Step(UnitState.OFF, 0, null), longer -> afterOff(longer, 1, false));
        }
    }

    private void afterOff(List<Step> path, int hoursOff, boolean free) {
        take(path, new Step(UnitState.OFF, 0, null), longer -> afterOff(longer, hoursOff + 1, free));
        if (free || hoursOff >= unit.minDownHours()) {
            start(
                    path,
                    0,
                    unit.startTiers().stream()
                            .filter(tier -> hoursOff >= tier.afterHoursOff())
                            .reduce((warmer, colder) -> colder)
                            .orElseThrow());
        }
    }

    private void start(List<Step> path, int done, StartTier tier) {
        if (done == unit.startupProfileMw().size()) {
            take(path, new Step(UnitState.ON, 0, tier), longer -> afterOn(longer, 1));
        } else {
            take(
                    path,
                    new Step(UnitState.STARTING, unit.startupProfileMw().get(done), tier),
                    longer -> start(longer, done + 1, null));
        }
    }

    private void take(List<Step> path, Step step, Consumer<List<Step>> next) {
        int hour = path.size();
        if (problem.onOutage(index, hour) && step.state() != UnitState.OFF
                || problem.mustRun(index, hour) && step.state() != UnitState.ON) {
            return;
        }
        List<Step> longer = new ArrayList<>(path);
        longer.add(step);
        if (longer.size() == problem.hours()) {
            found.add(longer);
        } else {
            next.accept(longer);
        }
    }
}
