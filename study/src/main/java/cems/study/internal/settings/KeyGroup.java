package cems.study.internal.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Declares the keys that stand under one heading of help. {@link Keys} lists every group. */
public final class KeyGroup {
    final String heading;
    final List<String> names;
    final List<Key<?>> keys = new ArrayList<>();
    boolean common = true;

    /** @param names in capitals: those by which a command asks for these keys */
    public KeyGroup(String heading, String... names) {
        this.heading = heading;
        this.names = List.of(names);
    }

    /** Marks its keys as ones that few users need. */
    public KeyGroup rare() {
        common = false;
        return this;
    }

    /** A key whose parser, such as one of {@link Parse}, throws an IllegalArgumentException that says what to give. */
    public <T> Key<T> add(String key, String label, Function<String, T> parser, String help) {
        Key<T> made = new Key<>(key, label, parser, help, this);
        keys.add(made);
        return made;
    }

    public Key<Path> file(String key, String help) {
        return add(key, "FILE", Parse.PATH, help);
    }

    public Key<Boolean> toggle(String key, String help) {
        return add(key, "", Parse.TRUTH, help).as(Key.Shape.SWITCH).orElse("false");
    }

    public <E extends Enum<E>> Key<E> choice(String key, E[] choices, String help) {
        String label = Arrays.stream(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining("|"));
        Function<String, E> parser = text -> Arrays.stream(choices)
                .filter(choice -> choice.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Choose from " + label.replace("|", ", ")));
        return add(key, label, parser, help);
    }
}
