package cems.study.internal.page;

import cems.study.internal.json.JsonWriter;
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

    private final IdentityHashMap<ChartColumn, Integer> numbered = new IdentityHashMap<>();
    private final List<ChartColumn> columns = new ArrayList<>();

    private ChartData() {}

    static void write(Map<String, Object> charts, OutputStream out) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            ChartData data = new ChartData();
            json.writeStartObject();
            json.writeFieldName("charts");
            JsonWriter.write(json, charts, data::plain);
            json.writeArrayFieldStart("columns");
            for (ChartColumn column : data.columns) {
                column.pack().write(json);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private Object plain(Object value) {
        if (value instanceof Trace.Part part) {
            return List.of(part.code(), part.name(), part.colour());
        }
        return value instanceof ChartColumn column ? number(column) : value;
    }

    private int number(ChartColumn column) {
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
