package cems.cli.study.file;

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
final class Grid {
    private static final int MOST_RUNS = 1_000_000;

    /** These are columns of the results already, or must be the same for every task of a job array. */
    private static final Set<String> NOT_CROSSED = Set.of("gap", "hours", "threads", "wind_bid");

    private final FlagKeys keys;
    private final GivenFlags overrides;
    private List<Scenario> scenarios;

    private Grid(FlagKeys keys, GivenFlags defaults, GivenFlags overrides) {
        this.keys = keys;
        this.overrides = overrides;
        this.scenarios = List.of(Scenario.of(defaults));
    }

    /** Every combination. The mix changes slowest, and then the lists in the file's order. */
    static List<Scenario> of(Section study, FlagKeys keys, GivenFlags defaults, GivenFlags overrides) {
        Grid grid = new Grid(keys, defaults, overrides);
        List<Scenario> mixes = new ArrayList<>();
        MixTables.read(study)
                .forEach((name, steps) -> mixes.add(new Scenario(Map.of(Scenario.MIX, name), GivenFlags.NONE, steps)));
        grid.cross(study, "mix", mixes);
        study.keys().forEach(key -> grid.add(study, key));
        return grid.scenarios.stream()
                .map(each -> each.with(Scenario.of(overrides)))
                .toList();
    }

    private void add(Section study, String key) {
        if (key.equals("weeks")) {
            if (study.has("from")) {
                throw study.bad("from", "both from and weeks are given", "Keep one");
            }
            vary(study, key, "from", Scenario.WEEK, "");
        } else if (!keys.keys().contains(key)) {
            return;
        } else if (keys.takesPairs(key) && study.isTable(key)) {
            Section pairs = study.section(key).orElseThrow();
            for (String name : pairs.keys()) {
                if (pairs.isList(name)) {
                    vary(pairs, name, key, key + "_" + name.toLowerCase(Locale.ROOT), name + "=");
                } else {
                    share(keys.flag(
                            key,
                            pairs,
                            name,
                            List.of(name + "=" + pairs.text(name).orElseThrow())));
                }
            }
        } else if (study.isList(key) && keys.takesOneValue(key)) {
            if (NOT_CROSSED.contains(key)) {
                throw study.bad(key, key + " cannot be crossed", "Give it one value");
            }
            vary(study, key, key, key, "");
        } else {
            share(keys.flag(key, study, key, study.texts(key)));
        }
    }

    private void share(GivenFlags flags) {
        scenarios =
                scenarios.stream().map(each -> each.with(Scenario.of(flags))).toList();
    }

    private void vary(Section section, String key, String flag, String setting, String prefix) {
        List<String> values = section.texts(key);
        if (new HashSet<>(values).size() < values.size()) {
            throw section.bad(key, key + " holds a value twice: " + values, "Give each once");
        }
        List<Scenario> choices = values.stream()
                .map(value -> new Scenario(
                        Map.of(setting, value), keys.flag(flag, section, key, List.of(prefix + value)), List.of()))
                .toList();
        if (!overrides.replaces(choices.get(0).flags())) {
            cross(section, key, choices);
        }
    }

    private void cross(Section section, String key, List<Scenario> choices) {
        if ((long) scenarios.size() * choices.size() > MOST_RUNS) {
            throw section.bad(key, "the lists cross to more than a million runs", "Shorten them");
        }
        if (!choices.isEmpty()) {
            scenarios = scenarios.stream()
                    .flatMap(sofar -> choices.stream().map(sofar::with))
                    .toList();
        }
    }
}
