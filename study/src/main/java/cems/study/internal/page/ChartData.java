package cems.study.internal.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the charts of a page as JSON that is safe inside a script element. Charts name their columns by number. */
final class ChartData {
    private static final JsonFactory JSON =
            new JsonFactory().setCharacterEscapes(new NoMarkup()).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

    private final JsonGenerator json;
    private final IdentityHashMap<Column, Integer> numbered = new IdentityHashMap<>();
    private final List<Column> columns = new ArrayList<>();

    private ChartData(JsonGenerator json) {
        this.json = json;
    }

    static void write(Map<String, Object> charts, OutputStream out) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            ChartData data = new ChartData(json);
            json.writeStartObject();
            json.writeFieldName("charts");
            data.value(charts);
            json.writeArrayFieldStart("columns");
            for (Column column : data.columns) {
                column.pack().write(json);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private void value(Object value) throws IOException {
        if (value instanceof String text) {
            json.writeString(text);
        } else if (value instanceof Column column) {
            json.writeNumber(number(column));
        } else if (value instanceof Trace.Part part) {
            value(List.of(part.code(), part.name(), part.colour()));
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();

            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                value(entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                value(item);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }

    private int number(Column column) {
        Integer known = numbered.putIfAbsent(column, columns.size());
        if (known != null) {
            return known;
        }
        columns.add(column);
        return columns.size() - 1;
    }

    /** Escapes {@code <}, with which a name could end the script element or open a comment in it. */
    private static final class NoMarkup extends CharacterEscapes {
        private final int[] escapes = standardAsciiEscapesForJSON();

        NoMarkup() {
            escapes['<'] = ESCAPE_STANDARD;
        }

        @Override
        public int[] getEscapeCodesForAscii() {
            return escapes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int character) {
            return null;
        }
    }
}
