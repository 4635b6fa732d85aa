package cems.cli.study.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * One case of a study, to be swept over all the bids.
 *
 * @param settings what sets it apart, by the names of the result's columns
 */
public record Scenario(Map<String, String> settings, GivenFlags flags, List<MixStep> mix) {
    /** The setting that says when the case begins. */
    public static final String WEEK = "week";

    /** The setting that names the mix. */
    public static final String MIX = "mix";

    /** A case that stands alone. */
    public static Scenario of(GivenFlags flags) {
        return new Scenario(Map.of(), flags, List.of());
    }

    /** Every file that it reads. */
    public Set<String> files() {
        Set<String> files = flags.files();
        mix.stream().map(MixStep::file).filter(Objects::nonNull).forEach(files::add);
        return files;
    }

    Scenario with(Scenario choice) {
        Map<String, String> both = new LinkedHashMap<>(settings);
        both.putAll(choice.settings);
        List<MixStep> steps = new ArrayList<>(mix);
        steps.addAll(choice.mix);
        return new Scenario(both, flags.overriddenBy(choice.flags), steps);
    }
}
