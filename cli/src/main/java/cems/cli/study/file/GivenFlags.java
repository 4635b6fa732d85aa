package cems.cli.study.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * Flags with their values, from a command line or a study file. Every path among them is absolute, so they mean the same
 * in another folder or on another node. Immutable.
 */
public final class GivenFlags {
    /** No flags. */
    public static final GivenFlags NONE = new GivenFlags(new TreeMap<>());

    private record Given(OptionSpec option, List<String> values) {}

    private final SortedMap<String, Given> byName;

    private GivenFlags(SortedMap<String, Given> byName) {
        this.byName = byName;
    }

    /** Those flags of a command line that the annotated object declares. */
    public static GivenFlags given(ParseResult line, Object declaring) {
        GivenFlags flags = NONE;
        for (OptionSpec option : CommandSpec.forAnnotatedObject(declaring).options()) {
            OptionSpec matched = line.matchedOption(option.longestName());
            if (matched != null) {
                flags = flags.with(
                        option,
                        matched.originalStringValues().stream()
                                .map(value -> takesPaths(option)
                                        ? Path.of(value).toAbsolutePath().toString()
                                        : value)
                                .toList());
            }
        }
        return flags;
    }

    /** As they would be typed, in order of name. */
    public List<String> words() {
        List<String> words = new ArrayList<>();
        byName.forEach((name, given) -> given.values()
                .forEach(value -> words.add(given.option().arity().max() == 0 ? name : name + "=" + value)));
        return words;
    }

    /** The files that they name. */
    public Set<String> files() {
        Set<String> files = new TreeSet<>();
        byName.values().stream()
                .filter(given -> takesPaths(given.option()))
                .forEach(given -> files.addAll(given.values()));
        return files;
    }

    /** These flags and the others, which win. A flag of {@code key=value} pairs keeps the keys that they leave out. */
    public GivenFlags overriddenBy(GivenFlags others) {
        GivenFlags merged = this;
        for (Given given : others.byName.values()) {
            merged = merged.with(given.option(), given.values());
        }
        return merged;
    }

    /** The flag's values, none if it is not given. */
    public List<String> values(String name) {
        Given given = byName.get(name);
        return given == null ? List.of() : given.values();
    }

    /** Whether nothing of the others would be left under these. */
    boolean replaces(GivenFlags others) {
        return others.overriddenBy(this).words().equals(words());
    }

    GivenFlags with(OptionSpec option, List<String> values) {
        List<String> all = new ArrayList<>(values);
        if (takesPairs(option)) {
            List<String> keys =
                    values.stream().flatMap(pairs -> keysOf(pairs).stream()).toList();
            values(option.longestName()).stream()
                    .flatMap(pairs -> Arrays.stream(pairs.split(",", -1)))
                    .filter(pair -> !keys.containsAll(keysOf(pair)))
                    .forEach(all::add);
        }
        SortedMap<String, Given> more = new TreeMap<>(byName);
        more.put(option.longestName(), new Given(option, List.copyOf(all)));
        return new GivenFlags(more);
    }

    /** The keys in text such as {@code gas=3,coal=2}. */
    private static List<String> keysOf(String pairs) {
        return Arrays.stream(pairs.split(",", -1))
                .map(pair -> pair.split("=", -1)[0].strip().toLowerCase(Locale.ROOT))
                .toList();
    }

    static boolean takesPairs(OptionSpec option) {
        return Map.class.isAssignableFrom(option.type());
    }

    static boolean takesPaths(OptionSpec option) {
        return Arrays.asList(option.auxiliaryTypes()).contains(Path.class);
    }
}
