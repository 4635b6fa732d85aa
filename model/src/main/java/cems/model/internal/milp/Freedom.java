package cems.model.internal.milp;

import cems.model.internal.instance.Plan;
import java.util.List;

/** Which decisions a model may change. The rest keep their values in a plan, and become constants. */
public interface Freedom {
    /** The plan whose values stand wherever a decision is not free. */
    Plan plan();

    /** Whether the unit's commitment is free. Hours run to the end of the unit's span. */
    boolean commitment(int unit, int hour);

    /** Whether the unit's output is free. It must be wherever its commitment is. */
    boolean output(int unit, int hour);

    /** Whether one of a network's injections is free. */
    default boolean injection(int index) {
        return true;
    }

    /** What an energy-limited plant may do. */
    PlantMode plant(int plant, int hour);

    /** What an energy-limited plant may do in one hour. */
    enum PlantMode {
        /** Just what the plan says. */
        FIXED,
        /** Any amount, in the direction that the plan has. */
        DIRECTED,
        /** Charging or discharging, by a binary variable. */
        EITHER,
        /** A mix of both: the relaxation of {@link #EITHER}. */
        MIXED
    }

    /** The whole problem. */
    static Freedom everything() {
        return new Freedom() {
            @Override
            public Plan plan() {
                return new Plan(List.of(), List.of());
            }

            @Override
            public boolean commitment(int unit, int hour) {
                return true;
            }

            @Override
            public boolean output(int unit, int hour) {
                return true;
            }

            @Override
            public PlantMode plant(int plant, int hour) {
                return PlantMode.EITHER;
            }
        };
    }
}
