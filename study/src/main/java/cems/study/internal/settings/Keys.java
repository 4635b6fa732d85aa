package cems.study.internal.settings;

import cems.ingest.BadInputException;
import cems.study.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every setting there is. */
public final class Keys {
    /** In the order of help. */
    private static final List<KeyGroup> GROUPS = List.of(
            SweepKeys.SWEEP,
            SimulationKeys.SWITCH,
            CaseKeys.COMMON,
            SimulationKeys.FORECASTS,
            SolverKeys.SOLVER,
            SolverKeys.START,
            SolverKeys.ROLLING,
            SimulationKeys.OPERATION,
            SimulationKeys.COMPARISON,
            CaseKeys.PRICES,
            CaseKeys.RESOURCES,
            CaseKeys.NETWORK,
            CaseKeys.COLUMNS,
            CaseKeys.TABLES,
            SweepKeys.SLURM);

    private static final Map<String, Key<?>> BY_KEY = new LinkedHashMap<>();

    static {
        GROUPS.forEach(group -> group.keys.forEach(setting -> BY_KEY.put(setting.key(), setting)));
    }

    private Keys() {}

    public static Key<?> named(String key) {
        Key<?> setting = BY_KEY.get(key);
        if (setting == null) {
            throw new BadInputException("There is no setting '" + key + "'. " + Spelling.hint(key, BY_KEY.keySet()));
        }
        return setting;
    }

    /** The keys of these names and those of these groups, in the order of help. */
    public static List<Key<?>> of(String... groupsOrKeys) {
        List<Key<?>> wanted = new ArrayList<>();
        for (String name : groupsOrKeys) {
            List<KeyGroup> groups =
                    GROUPS.stream().filter(group -> group.names.contains(name)).toList();
            groups.forEach(group -> wanted.addAll(group.keys));
            if (groups.isEmpty()) {
                wanted.add(named(name));
            }
        }
        return BY_KEY.values().stream().filter(wanted::contains).toList();
    }

    /** The values of those keys, defaults included, as a result records them. */
    public static Map<String, Object> recorded(Settings settings, String... groupsOrKeys) {
        Map<String, Object> options = new LinkedHashMap<>();
        for (Key<?> setting : of(groupsOrKeys)) {
            if (setting.shape() == Key.Shape.PAIRS) {
                if (setting.isGiven(settings)) {
                    options.put(setting.key(), setting.pairs(settings));
                }
            } else if (setting.shape() == Key.Shape.ONE || setting.shape() == Key.Shape.SWITCH) {
                setting.find(settings)
                        .ifPresent(value ->
                                options.put(setting.key(), value.equals(Double.POSITIVE_INFINITY) ? "inf" : value));
            } else if (setting.isGiven(settings)) {
                options.put(setting.key(), setting.all(settings));
            }
        }
        return options;
    }
}
