package cems.study.internal.settings;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.ingest.internal.table.CsvWriter;
import cems.ingest.internal.table.Decoding;
import cems.study.Settings;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * One table of a study file or a case.toml, whose complaints name the file and the line.
 *
 * @param line where the table begins
 */
public record TomlSection(Path file, TomlTable table, int line) {
    private static final int MOST_BYTES = 1 << 22;

    /** Reads a whole file, and refuses one whose key {@code format} is not this. */
    public static TomlSection read(Path file, int format) throws IOException {
        TomlSection top = new TomlSection(file, parse(file), 1);
        if (top.number("format").orElse(1.0) != format) {
            throw top.bad(
                    "format",
                    "the format is " + top.texts("format").get(0) + ", but this release reads " + format,
                    "Use a newer cems");
        }
        return top;
    }

    /** The setting of this key. Pairs may stand in a table: <code>fuel_price = { gas = 3.37 }</code>. */
    public Settings setting(String key) {
        if (Keys.named(key).shape() != Key.Shape.PAIRS || !isTable(key)) {
            return setting(key, key, texts(key));
        }
        TomlSection pairs = section(key).orElseThrow();
        return pairs.keys().stream()
                .map(name -> pairs.setting(
                        key, name, List.of(name + "=" + pairs.text(name).orElseThrow())))
                .reduce(Settings.NONE, Settings::overriddenBy);
    }

    /** The setting {@code name} with these values, of which a bad one is blamed on the line of {@code key}. */
    public Settings setting(String name, String key, List<String> texts) {
        Key<?> setting = Keys.named(name);
        List<String> values = setting.takesPaths()
                ? texts.stream().map(path -> input(key, path).toString()).toList()
                : setting.shape() == Key.Shape.JOINED ? List.of(String.join(",", texts)) : texts;
        try {
            setting.check(values);
        } catch (IllegalArgumentException e) {
            throw bad(key, key + " cannot be " + String.join(", ", texts), String.valueOf(e.getMessage()));
        }
        return Settings.NONE.with(name, values);
    }

    /** In the file's order. */
    public List<String> keys() {
        return table.keySet().stream()
                .sorted(Comparator.comparingInt(this::lineOf))
                .toList();
    }

    public boolean has(String key) {
        return table.contains(List.of(key));
    }

    public void allowOnly(Collection<String> known) {
        for (String key : keys()) {
            if (!known.contains(key)) {
                throw bad(key, "the key '" + key + "' is not known here", Spelling.hint(key, known));
            }
        }
    }

    /** The key's value or values, none if it is absent. */
    public List<Object> values(String key) {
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
    public List<String> texts(String key) {
        return values(key).stream().map(value -> text(key, value)).toList();
    }

    public Optional<String> text(String key) {
        return single(key, texts(key));
    }

    public List<Double> numbers(String key) {
        return values(key).stream().map(value -> number(key, value)).toList();
    }

    public Optional<Double> number(String key) {
        return single(key, numbers(key));
    }

    public boolean isList(String key) {
        return table.get(List.of(key)) instanceof TomlArray;
    }

    public boolean isTable(String key) {
        return table.get(List.of(key)) instanceof TomlTable;
    }

    /** The table or tables under the key. */
    public List<TomlSection> sections(String key) {
        return values(key).stream().map(value -> section(key, value)).toList();
    }

    public Optional<TomlSection> section(String key) {
        return single(key, sections(key));
    }

    /** A file that this one names, as seen from its own folder. */
    public Path input(String key, String name) {
        Path path;
        try {
            path = file.toAbsolutePath().resolveSibling(name);
        } catch (InvalidPathException e) {
            throw bad(key, e.getMessage() + " is no path", "Write a path with backslashes in single quotes");
        }
        if (!Files.exists(path)) {
            throw bad(key, path + " does not exist", "A path is taken from the folder of " + file.getFileName());
        }
        return path;
    }

    public BadInputException bad(String key, String problem, String fix) {
        String stop = fix.endsWith("?") || fix.endsWith(".") ? "" : ".";
        return new BadInputException(file + ", line " + lineOf(key) + ": " + problem + ". " + fix + stop);
    }

    private int lineOf(String key) {
        TomlPosition position = table.inputPositionOf(List.of(key));
        return position == null ? line : position.line();
    }

    private TomlSection section(String key, Object value) {
        if (value instanceof TomlTable inner) {
            int first = inner.keySet().stream()
                    .map(name -> inner.inputPositionOf(List.of(name)))
                    .filter(Objects::nonNull)
                    .mapToInt(TomlPosition::line)
                    .min()
                    .orElse(lineOf(key));
            return new TomlSection(file, inner, first);
        }
        throw bad(key, key + " holds '" + text(key, value) + "' where a table belongs", "Write { key = value }");
    }

    private String text(String key, Object value) {
        if (value instanceof TomlTable || value instanceof TomlArray) {
            throw bad(key, key + " holds a table or a list within a list", "Give plain values");
        }
        return value instanceof Double number && Double.isFinite(number) ? CsvWriter.format(number) : value.toString();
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

    private static TomlParseResult parse(Path file) throws IOException {
        if (Files.isDirectory(file) || Files.size(file) > MOST_BYTES) {
            throw new BadInputException(file + " is a folder, or too large. Give a TOML file.");
        }
        StringWriter text = new StringWriter();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            Decoding.reader(in, TableOptions.DEFAULT).transferTo(text);
        } catch (CharacterCodingException e) {
            throw new BadInputException(file + " is not text in a known encoding. Save it as UTF-8.", e);
        }
        TomlParseResult toml;
        try {
            toml = Toml.parse(text.toString());
        } catch (StackOverflowError e) {
            throw new BadInputException(file + " nests its lists or tables too deeply. Check its brackets.", e);
        }
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            throw BadInputException.at(
                    file.toString(),
                    error.position().line(),
                    error.getMessage() + " (column " + error.position().column() + ")",
                    "In TOML, text stands in straight quotes, and a path with backslashes in single ones");
        }
        return toml;
    }
}
