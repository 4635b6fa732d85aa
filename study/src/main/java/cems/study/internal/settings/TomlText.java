package cems.study.internal.settings;

import cems.ingest.internal.table.CsvWriter;
import cems.study.Settings;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.tomlj.Toml;

/** Builds the text of a TOML file that {@link TomlSection} reads back. Our TOML library has no writer of new tables. */
public final class TomlText {
    private final StringBuilder text = new StringBuilder();

    public TomlText comment(String line) {
        text.append("# ").append(line).append('\n');
        return this;
    }

    public TomlText put(String key, Object value) {
        text.append(pair(key, value)).append('\n');
        return this;
    }

    public TomlText putAll(Map<String, ?> values) {
        values.forEach(this::put);
        return this;
    }

    public TomlText putAll(Settings settings) {
        return putAll(Keys.recorded(settings, settings.keys().toArray(String[]::new)));
    }

    /** Adds a table, unless it is empty. */
    public TomlText table(String name, Map<String, ?> values) {
        text.append(values.isEmpty() ? "" : "\n[" + name + "]\n");
        return putAll(values);
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private static String pair(Object key, Object value) {
        return (key.toString().matches("[A-Za-z0-9_-]+") ? key : value(key.toString())) + " = " + value(value);
    }

    private static String value(Object value) {
        if (value instanceof Map<?, ?> pairs) {
            return pairs.entrySet().stream()
                    .map(each -> pair(each.getKey(), each.getValue()))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(TomlText::value).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Double number) {
            return Double.isFinite(number) ? CsvWriter.format(number) : '"' + number.toString() + '"';
        }
        if (value instanceof Number || value instanceof Boolean || value instanceof LocalDate) {
            return value.toString();
        }
        String words = value instanceof Enum<?> choice ? choice.name().toLowerCase(Locale.ROOT) : value.toString();
        return '"' + Toml.tomlEscape(words).toString().replace("\\'", "'") + '"';
    }
}
