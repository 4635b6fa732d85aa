package cems.study.internal.plan;

import cems.study.Settings;
import cems.study.internal.settings.Key;
import cems.study.internal.settings.Keys;
import cems.study.internal.settings.TomlSection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Crosses a study's mixes, its weeks, and every list that stands where a flag takes one value. A flag on the command line
 * takes the place of its list.
 */
final class Combinations {
    /** These are columns of the results already, or must be the same for every task of a job array. */
    private static final Set<String> NOT_CROSSED = Set.of("ensemble", "gap", "hours", "threads", "wind_bid");

    private final Settings overrides;
    private final List<List<Scenario>> axes = new ArrayList<>();
    private long count = 1;

    private Combinations(Settings overrides) {
        this.overrides = overrides;
    }

    /** Every combination. The mix changes slowest, and then the lists in the file's order. */
    static List<Scenario> of(TomlSection study, List<String> keys, Settings defaults, Settings overrides) {
        Combinations all = new Combinations(overrides);
        List<Scenario> mixes = new ArrayList<>();
        MixTables.read(study)
                .forEach((name, steps) -> mixes.add(new Scenario(Map.of(Scenario.MIX, name), Settings.NONE, steps)));
        if (!mixes.isEmpty()) {
            all.cross(study, "mix", mixes);
        }
        study.keys().stream()
                .filter(key -> key.equals("weeks") || keys.contains(key))
                .forEach(key -> all.add(study, key));
        all.share(overrides);
        List<Scenario> scenarios = List.of(Scenario.of(defaults));
        for (List<Scenario> choices : all.axes) {
            scenarios = scenarios.stream()
                    .flatMap(sofar -> choices.stream().map(sofar::with))
                    .toList();
        }
        return scenarios;
    }

    private void add(TomlSection study, String key) {
        if (key.equals("weeks")) {
            if (study.has("from")) {
                throw study.bad("from", "both from and weeks are given", "Keep one");
            }
            vary(study, key, "from", Scenario.WEEK, "");
        } else if (Keys.named(key).shape() == Key.Shape.PAIRS && study.isTable(key)) {
            TomlSection pairs = study.section(key).orElseThrow();
            for (String name : pairs.keys()) {
                if (pairs.isList(name)) {
                    vary(pairs, name, key, key + "_" + name.toLowerCase(Locale.ROOT), name + "=");
                } else {
                    share(pairs.setting(
                            key, name, List.of(name + "=" + pairs.text(name).orElseThrow())));
                }
            }
        } else if (study.isList(key)
                && Set.of(Key.Shape.ONE, Key.Shape.SWITCH)
                        .contains(Keys.named(key).shape())) {
            if (NOT_CROSSED.contains(key)) {
                throw study.bad(key, key + " cannot be crossed", "Give it one value");
            }
            vary(study, key, key, key, "");
        } else {
            share(study.setting(key));
        }
    }

    private void share(Settings flags) {
        axes.add(List.of(Scenario.of(flags)));
    }

    private void vary(TomlSection section, String key, String flag, String setting, String prefix) {
        List<String> values = section.texts(key);
        if (new HashSet<>(values).size() < values.size()) {
            throw section.bad(key, key + " holds a value twice: " + values, "Give each once");
        }
        List<Scenario> choices = values.stream()
                .map(value -> new Scenario(
                        Map.of(setting, value), section.setting(flag, key, List.of(prefix + value)), List.of()))
                .toList();
        if (!choices.get(0).flags().overriddenBy(overrides).equals(overrides)) {
            cross(section, key, choices);
        }
    }

    private void cross(TomlSection section, String key, List<Scenario> choices) {
        count *= choices.size();
        StudySize.excess(count, 1, 0).ifPresent(excess -> {
            throw section.bad(key, "the lists cross to at least " + excess, "Shorten them, or split the study");
        });
        axes.add(choices);
    }
}
