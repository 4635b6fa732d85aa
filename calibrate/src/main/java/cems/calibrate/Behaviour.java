package cems.calibrate;

import cems.model.Case;
import cems.model.Schedule;
import java.util.List;
import java.util.Map;

/** A case in which a fleet behaves as it did in its records. {@code docs/behaviour.md} gives the method. */
public interface Behaviour {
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
