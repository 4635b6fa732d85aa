package cems.study.internal.plan;

import cems.study.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One case of a study, to be swept over all the bids.
 *
 * @param settings what sets it apart, by the names of the result's columns
 */
public record Scenario(Map<String, String> settings, Settings flags, List<MixStep> mix) {
    /** The setting that says when the case begins. */
    public static final String WEEK = "week";

    /** The setting that names the mix. */
    public static final String MIX = "mix";

    /** The setting that numbers a run which is one draw of an ensemble. */
    public static final String DRAW = "draw";

    /** A case that stands alone. */
    public static Scenario of(Settings flags) {
        return new Scenario(Map.of(), flags, List.of());
    }

    Scenario with(Scenario choice) {
        Map<String, String> both = new LinkedHashMap<>(settings);
        both.putAll(choice.settings);
        List<MixStep> steps = new ArrayList<>(mix);
        steps.addAll(choice.mix);
        return new Scenario(both, flags.overriddenBy(choice.flags), steps);
    }
}
