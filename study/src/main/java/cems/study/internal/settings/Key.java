package cems.study.internal.settings;

import cems.study.Setting;
import cems.study.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The one declaration of a setting. A {@link KeyGroup} makes it, and the methods that return it complete it on the spot.
 *
 * @param <T> what each of its values is read as
 */
public final class Key<T> implements Setting {
    /** How its values are given. */
    public enum Shape {
        SWITCH(Form.SWITCH),
        ONE(Form.ONE),
        /** One text with commas in it, which TOML may give as a list. */
        JOINED(Form.ONE),
        LIST(Form.REPEATED),
        /** A list whose items may also stand between commas. */
        COMMA_LIST(Form.REPEATED),
        FILES(Form.SEVERAL),
        /** Items such as {@code gas=3.37}, apart or between commas. */
        PAIRS(Form.SEVERAL);

        private final Form form;

        Shape(Form form) {
            this.form = form;
        }
    }

    private final String key;
    private final String label;
    private final Function<String, T> parser;
    private final String help;
    private final KeyGroup group;
    private final List<String> flags = new ArrayList<>();
    private Shape shape = Shape.ONE;
    private String standard = "";

    Key(String key, String label, Function<String, T> parser, String help, KeyGroup group) {
        this.key = key;
        this.label = label;
        this.parser = parser;
        this.help = help;
        this.group = group;
        alias(key);
    }

    /** Lets it take other than one value. */
    public Key<T> as(Shape how) {
        shape = how;
        return this;
    }

    /** Gives it a default, which help states. */
    public Key<T> orElse(String value) {
        standard = value;
        return this;
    }

    /** Gives its flag another spelling. */
    public Key<T> alias(String name) {
        flags.add("--" + name.replace('_', '-'));
        return this;
    }

    public boolean isGiven(Settings settings) {
        return !settings.values(key).isEmpty();
    }

    /** Its value, else its default. */
    public Optional<T> find(Settings settings) {
        return all(settings).stream().findFirst();
    }

    /** The same, of a key that has a default. */
    public T get(Settings settings) {
        return find(settings).orElseThrow();
    }

    public List<T> all(Settings settings) {
        List<String> values = isGiven(settings) || standard.isEmpty() ? settings.values(key) : List.of(standard);
        return items(values).map(parser).toList();
    }

    /** Of a name that stands twice, the later value. */
    public Map<String, T> pairs(Settings settings) {
        Map<String, T> pairs = new LinkedHashMap<>();
        items(settings.values(key)).forEach(pair -> pairs.put(pair.split("=", 2)[0], valueOf(pair)));
        return pairs;
    }

    /** The names of its pairs as they are compared, each as often as it was given. */
    public List<String> names(Settings settings) {
        return items(settings.values(key)).map(Key::nameOf).toList();
    }

    /** Throws an IllegalArgumentException, whose message says what to give, unless it takes these values. */
    public void check(List<String> values) {
        if (values.isEmpty() || (values.size() > 1 && (form() == Form.ONE || form() == Form.SWITCH))) {
            throw new IllegalArgumentException("Give it one value");
        }
        items(values).map(shape == Shape.PAIRS ? this::valueOf : parser).forEach(Objects::requireNonNull);
    }

    /** What holds once the later values are laid over the earlier. */
    public List<String> merge(List<String> earlier, List<String> later) {
        if (shape != Shape.PAIRS) {
            return later;
        }
        List<String> names = items(later).map(Key::nameOf).toList();
        return Stream.concat(later.stream(), items(earlier).filter(pair -> !names.contains(nameOf(pair))))
                .toList();
    }

    /** These values as words of a command line. */
    public List<String> words(List<String> values) {
        return shape == Shape.SWITCH
                ? values.stream()
                        .filter(Boolean::parseBoolean)
                        .map(on -> flag())
                        .toList()
                : values.stream().map(value -> flag() + "=" + value).toList();
    }

    public Shape shape() {
        return shape;
    }

    /** Whether its values are {@link Path}s. */
    public boolean takesPaths() {
        return parser.equals(Parse.PATH);
    }

    public String flag() {
        return flags.get(0);
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public List<String> flags() {
        return List.copyOf(flags);
    }

    @Override
    public Form form() {
        return shape.form;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String help(Settings defaults) {
        String value = isGiven(defaults) ? String.join(",", defaults.values(key)) : standard;
        return value.isEmpty() || shape == Shape.SWITCH ? help : help + " Default: " + value + ".";
    }

    @Override
    public String heading() {
        return group.heading;
    }

    @Override
    public boolean isCommon() {
        return group.common;
    }

    private Stream<String> items(List<String> values) {
        return shape == Shape.COMMA_LIST || shape == Shape.PAIRS
                ? values.stream().flatMap(value -> Arrays.stream(value.split(",", 0)))
                : values.stream();
    }

    private T valueOf(String pair) {
        if (!pair.contains("=")) {
            throw new IllegalArgumentException("Write each as " + label);
        }
        return parser.apply(pair.split("=", 2)[1]);
    }

    private static String nameOf(String pair) {
        return pair.split("=", 2)[0].strip().toLowerCase(Locale.ROOT);
    }
}
