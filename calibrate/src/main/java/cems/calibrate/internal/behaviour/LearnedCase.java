package cems.calibrate.internal.behaviour;

import cems.calibrate.Behaviour;
import cems.calibrate.Estimate;
import cems.calibrate.FleetMember;
import cems.calibrate.Restriction;
import cems.model.Case;
import cems.model.Schedule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What {@link Habits} made of some hours. */
record LearnedCase(
        Case problem, List<Restriction> restrictions, History history, List<LearnedCosts> costs, List<String> remarks)
        implements Behaviour {
    @Override
    public Schedule recorded() {
        return RecordedStates.schedule(history, problem);
    }

    @Override
    public Map<String, Map<String, Object>> fleetColumns() {
        Map<String, Map<String, Object>> columns = new LinkedHashMap<>();
        history.fleet().forEach(member -> columns.put(member.unit().id(), cells(member)));
        return columns;
    }

    /** Those that {@link FleetMember#read} reads. */
    private static Map<String, Object> cells(FleetMember member) {
        Map<String, Object> cells =
                new TreeMap<>(Map.of("plant", member.plant(), "output_scale", member.outputScale()));
        member.calibratedOn()
                .ifPresent(days -> cells.putAll(Map.of("records_from", days.from(), "records_to", days.to())));
        return cells;
    }

    @Override
    public Map<String, Map<String, Estimate>> estimates() {
        Map<String, Map<String, Estimate>> estimates = new LinkedHashMap<>();
        costs.forEach(each -> estimates.put(each.unit().id(), each.estimates()));
        return estimates;
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(remarks);
        long bounded = costs.stream()
                .flatMap(each -> Stream.ofNullable(each.estimates().get(LearnedCosts.STARTUP)))
                .filter(each -> !Double.isNaN(each.low()) && Double.isNaN(each.high()))
                .count();
        if (bounded > 0) {
            notes.add("The records bound the start-up cost of " + bounded + " of " + costs.size()
                    + " units only from below, since they seldom chose to stop. Those lean on their type's.");
        }
        return notes;
    }
}
