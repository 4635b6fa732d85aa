package cems.study.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, records, numbers and text as indented JSON. Outside a record, a number that is not finite is null. */
public final class JsonWriter {
    private JsonWriter() {}

    /** Writes one value and a line end, and leaves {@code out} open. */
    public static void write(Writer out, Object value) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .build();
        Separators colon = Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(colon).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            write(json, value, same -> same);
            json.writeRaw('\n');
        }
    }

    /** Writes one value, in which {@code standIn} first replaces each part by itself or by what is to be written for it. */
    public static void write(JsonGenerator json, @Nullable Object given, UnaryOperator<Object> standIn)
            throws IOException {
        Object value = given == null ? null : standIn.apply(given);
        if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                json.writeFieldName(String.valueOf(member.getKey()));
                write(json, member.getValue(), standIn);
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item, standIn);
            }
            json.writeEndArray();
        } else if (value instanceof Record) {
            RecordJson.MAPPER.writeValue(json, value);
        } else if (value instanceof Double number) {
            json.writeNumber(Double.isFinite(number) ? BigDecimal.valueOf(number) : null);
        } else if (value == null || value instanceof Number || value instanceof Boolean) {
            json.writeObject(value);
        } else {
            json.writeString(value instanceof Enum<?> word ? word.name().toLowerCase(Locale.ROOT) : value.toString());
        }
    }
}
