package cems.cli.report.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes the charts of a page as JSON that is safe inside a script element. Charts name their columns by number. */
final class ChartData {
    private static final JsonFactory JSON =
            new JsonFactory().setCharacterEscapes(new NoMarkup()).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

    private final JsonGenerator json;
    private final IdentityHashMap<Values, Integer> numbered = new IdentityHashMap<>();
    private final List<Packed> columns = new ArrayList<>();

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
            for (Packed column : data.columns) {
                data.column(column);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private void value(Object value) throws IOException {
        if (value instanceof String text) {
            json.writeString(text);
        } else if (value instanceof Values values) {
            json.writeNumber(numbered.computeIfAbsent(values, key -> add(key.pack())));
        } else if (value instanceof Packed column) {
            json.writeNumber(add(column));
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            // Sorted, because the order of Map.of changes from run to run.
            for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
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

    private int add(Packed column) {
        columns.add(column);
        return columns.size() - 1;
    }

    private void column(Packed column) throws IOException {
        byte[] base64 = Base64.getEncoder().encode(column.bytes());
        json.writeStartArray();
        json.writeNumber(column.decimals());
        json.writeRawUTF8String(base64, 0, base64.length);
        json.writeEndArray();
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
