package cems.study.internal.plan;

import cems.study.internal.plan.MixStep.Action;
import cems.study.internal.settings.Spelling;
import cems.study.internal.settings.TomlSection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a study's {@code [[mix]]} tables. */
final class MixTables {
    private static final List<String> ACTIONS = List.of("select", "retire", "scale", "add");
    private static final List<String> CONDITIONS = List.of("fuel", "type", "unit");
    private static final List<String> SIZES = List.of("factor", "mw", "share");

    private MixTables() {}

    /** Each mix's steps by its name, in the file's order. */
    static Map<String, List<MixStep>> read(TomlSection study) {
        Map<String, List<MixStep>> mixes = new LinkedHashMap<>();
        for (TomlSection mix : study.sections("mix")) {
            mix.allowOnly(List.of("name", "steps"));
            String name = mix.text("name")
                    .filter(text -> !text.isBlank())
                    .orElseThrow(() -> mix.bad("name", "this mix has no name", "Add one, such as name = \"coal\""));
            if (mixes.put(
                            name,
                            mix.sections("steps").stream().map(MixTables::step).toList())
                    != null) {
                throw mix.bad("name", "two mixes are named '" + name + "'", "Rename one");
            }
        }
        return mixes;
    }

    private static MixStep step(TomlSection step) {
        Action action = action(step);
        step.allowOnly(keysOf(action));
        if (action == Action.SCALE && SIZES.stream().filter(step::has).count() != 1) {
            throw step.bad("action", "scale needs exactly one size", "Give factor, mw or share");
        }
        if (CONDITIONS.stream().noneMatch(step::has) && action == Action.SELECT) {
            throw step.bad("action", "select has nothing to go by", "Give fuel, type or unit");
        }
        Double share = positive(step, "share");
        if (share != null && share >= 1) {
            throw step.bad("share", "share is " + step.texts("share").get(0), "Give one below 1, such as 0.4 for 40%");
        }
        return new MixStep(
                action,
                step.texts("fuel"),
                step.texts("type"),
                step.texts("unit"),
                positive(step, "mw"),
                positive(step, "factor"),
                share,
                step.text("file")
                        .map(name -> step.input("file", name).toString())
                        .orElse(null));
    }

    private static Action action(TomlSection step) {
        if (!step.has("action")) {
            List<String> any = keysOf(Action.SCALE);
            any.add("file");
            step.allowOnly(any);
            throw step.bad("action", "this step has no action", "Give one of " + String.join(", ", ACTIONS));
        }
        String name = step.text("action").orElseThrow();
        if (!ACTIONS.contains(name)) {
            throw step.bad("action", "'" + name + "' is no action", Spelling.hint(name, ACTIONS));
        }
        return Action.valueOf(name.toUpperCase(Locale.ROOT));
    }

    private static List<String> keysOf(Action action) {
        List<String> keys = new ArrayList<>(List.of("action"));
        keys.addAll(CONDITIONS);
        keys.addAll(
                switch (action) {
                    case SELECT -> List.of();
                    case RETIRE -> List.of("mw");
                    case SCALE -> SIZES;
                    case ADD -> List.of("mw", "file");
                });
        return keys;
    }

    private static @Nullable Double positive(TomlSection step, String key) {
        Double value = step.number(key).orElse(null);
        if (value != null && value <= 0) {
            throw step.bad(
                    key, key + " is " + step.texts(key).get(0), "Give one above 0; to remove units, retire them");
        }
        return value;
    }
}
