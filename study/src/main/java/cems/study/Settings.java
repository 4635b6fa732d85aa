package cems.study;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.model.Horizon;
import cems.model.SolveOptions;
import cems.study.internal.settings.CaseKeys;
import cems.study.internal.settings.Key;
import cems.study.internal.settings.Keys;
import cems.study.internal.settings.SolverKeys;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a case and of its solve, keyed as the flags are: {@code --wind-scale 2} is {@code with("wind_scale", 2)}
 * here, and {@code wind_scale = 2} in {@code case.toml} or a study file. Immutable.
 */
public final class Settings {
    /** Nothing is set. */
    public static final Settings NONE = new Settings(new TreeMap<>());

    private final SortedMap<String, List<String>> byKey;

    private Settings(SortedMap<String, List<String>> byKey) {
        this.byKey = byKey;
    }

    /** The inverse of {@link #words}. */
    public static Settings parse(List<String> words) {
        Map<String, List<String>> given = new LinkedHashMap<>();
        for (String word : words) {
            String[] parts = word.split("=", 2);
            given.computeIfAbsent(parts[0].replaceFirst("^--", "").replace('-', '_'), key -> new ArrayList<>())
                    .add(parts.length == 1 ? "true" : parts[1]);
        }
        Settings settings = NONE;
        for (Map.Entry<String, List<String>> each : given.entrySet()) {
            settings = settings.with(each.getKey(), each.getValue());
        }
        return settings;
    }

    /**
     * Sets a key to values as they would be typed: numbers, paths, dates, text, or lists or maps of them. A setting of
     * pairs, such as {@code fuel_price}, keeps the earlier pairs whose names these leave out.
     *
     * @throws BadInputException if the key is not known, or a value is not one that it takes
     */
    public Settings with(String key, Object... values) {
        Key<?> setting = Keys.named(key);
        List<String> texts = Arrays.stream(values).flatMap(Settings::texts).toList();
        try {
            setting.check(texts);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    setting.flag() + " cannot be " + String.join(" ", texts) + ". " + e.getMessage() + ".", e);
        }
        return put(setting, texts);
    }

    /** These settings and the others, which win. */
    public Settings overriddenBy(Settings others) {
        Settings merged = this;
        for (String key : others.keys()) {
            merged = merged.put(Keys.named(key), others.values(key));
        }
        return merged;
    }

    /** These settings but for some keys, or groups of them. */
    public Settings without(String... groupsOrKeys) {
        SortedMap<String, List<String>> rest = new TreeMap<>(byKey);
        Keys.of(groupsOrKeys).forEach(setting -> rest.remove(setting.key()));
        return new Settings(rest);
    }

    /** Only some keys, or groups of them. */
    public Settings only(String... groupsOrKeys) {
        return without(without(groupsOrKeys).keys().toArray(String[]::new));
    }

    /** The same with every path absolute, so that they mean the same in another folder or on another node. */
    public Settings absolute() {
        SortedMap<String, List<String>> copy = new TreeMap<>(byKey);
        copy.replaceAll((key, values) -> Keys.named(key).takesPaths()
                ? values.stream()
                        .map(path -> Path.of(path).toAbsolutePath().toString())
                        .toList()
                : values);
        return new Settings(copy);
    }

    /** The keys that are set, in alphabetical order. */
    public List<String> keys() {
        return List.copyOf(byKey.keySet());
    }

    /** A key's values as they were given, or none. */
    public List<String> values(String key) {
        return byKey.getOrDefault(key, List.of());
    }

    /** As flags, such as {@code --wind-scale=2}, in the order of their names. */
    public List<String> words() {
        List<String> words = new ArrayList<>();
        byKey.forEach((key, values) -> words.addAll(Keys.named(key).words(values)));
        return words;
    }

    /** What {@code method}, {@code gap}, {@code time_limit}, {@code threads} and {@code seed} ask for. */
    public SolveOptions solveOptions() {
        return SolverKeys.options(this);
    }

    /** What {@code window} and {@code look_ahead} ask for. Empty where the case is solved in one piece. */
    public Optional<Horizon> horizon() {
        return SolverKeys.horizon(this);
    }

    /** What {@code date_order}, {@code decimal}, {@code encoding} and {@code sheet} ask for. */
    public TableOptions tableOptions() {
        return CaseKeys.tableOptions(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings && byKey.equals(settings.byKey);
    }

    @Override
    public int hashCode() {
        return byKey.hashCode();
    }

    @Override
    public String toString() {
        return String.join(" ", words());
    }

    private Settings put(Key<?> setting, List<String> values) {
        SortedMap<String, List<String>> more = new TreeMap<>(byKey);
        more.put(setting.key(), setting.merge(values(setting.key()), values));
        return new Settings(more);
    }

    private static Stream<String> texts(Object value) {
        if (value instanceof Map<?, ?> pairs) {
            return pairs.entrySet().stream().map(pair -> pair.getKey() + "=" + pair.getValue());
        }
        return value instanceof Collection<?> list ? list.stream().map(String::valueOf) : Stream.of(value.toString());
    }
}
