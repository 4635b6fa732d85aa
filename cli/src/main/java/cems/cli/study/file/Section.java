package cems.cli.study.file;

import cems.cli.sweep.Finding;
import cems.ingest.BadInputException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * One table of a study file, whose complaints name the file and the line.
 *
 * @param line where the table begins
 */
record Section(Path file, TomlTable table, int line) {
    /** In the file's order. */
    List<String> keys() {
        return table.keySet().stream()
                .sorted(Comparator.comparingInt(this::lineOf))
                .toList();
    }

    boolean has(String key) {
        return table.contains(List.of(key));
    }

    void allowOnly(Collection<String> known) {
        for (String key : keys()) {
            if (!known.contains(key)) {
                throw bad(key, "the key '" + key + "' is not known here", Spelling.hint(key, known));
            }
        }
    }

    /** The key's value or values, none if it is absent. */
    List<Object> values(String key) {
        Object value = table.get(List.of(key));
        if (value instanceof TomlArray array) {
            if (array.isEmpty()) {
                throw bad(key, key + " is an empty list", "Give it a value, or remove it");
            }
            return array.toList();
        }
        return value == null ? List.of() : List.of(value);
    }

    /** The same as they would be typed after a flag. */
    List<String> texts(String key) {
        return values(key).stream().map(value -> text(key, value)).toList();
    }

    Optional<String> text(String key) {
        return single(key, texts(key));
    }

    List<Double> numbers(String key) {
        return values(key).stream().map(value -> number(key, value)).toList();
    }

    Optional<Double> number(String key) {
        return single(key, numbers(key));
    }

    boolean isList(String key) {
        return table.get(List.of(key)) instanceof TomlArray;
    }

    boolean isTable(String key) {
        return table.get(List.of(key)) instanceof TomlTable;
    }

    /** The table or tables under the key. */
    List<Section> sections(String key) {
        return values(key).stream().map(value -> section(key, value)).toList();
    }

    Optional<Section> section(String key) {
        return single(key, sections(key));
    }

    /** A file that the study names, as seen from the study's own folder. */
    Path input(String key, String name) {
        Path path;
        try {
            path = file.toAbsolutePath().resolveSibling(name);
        } catch (InvalidPathException e) {
            throw bad(key, e.getMessage() + " is no path", "Write a path with backslashes in single quotes");
        }
        if (!Files.exists(path)) {
            throw bad(key, path + " does not exist", "A path is taken from the study file's folder");
        }
        return path;
    }

    BadInputException bad(String key, String problem, String fix) {
        String stop = fix.endsWith("?") || fix.endsWith(".") ? "" : ".";
        return new BadInputException(file + ", line " + lineOf(key) + ": " + problem + ". " + fix + stop);
    }

    private int lineOf(String key) {
        TomlPosition position = table.inputPositionOf(List.of(key));
        return position == null ? line : position.line();
    }

    private Section section(String key, Object value) {
        if (value instanceof TomlTable inner) {
            int first = inner.keySet().stream()
                    .map(name -> inner.inputPositionOf(List.of(name)))
                    .filter(Objects::nonNull)
                    .mapToInt(TomlPosition::line)
                    .min()
                    .orElse(lineOf(key));
            return new Section(file, inner, first);
        }
        throw bad(key, key + " holds '" + text(key, value) + "' where a table belongs", "Write { key = value }");
    }

    private String text(String key, Object value) {
        if (value instanceof TomlTable || value instanceof TomlArray) {
            throw bad(key, key + " holds a table or a list within a list", "Give plain values");
        }
        return value instanceof Double number && Double.isFinite(number) ? Finding.plain(number) : value.toString();
    }

    private double number(String key, Object value) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        throw bad(key, key + " holds '" + text(key, value) + "', which is no number", "Write a number without quotes");
    }

    private <T> Optional<T> single(String key, List<T> values) {
        if (values.size() > 1) {
            throw bad(key, key + " holds " + values.size() + " values", "Give it one");
        }
        return values.stream().findFirst();
    }
}
