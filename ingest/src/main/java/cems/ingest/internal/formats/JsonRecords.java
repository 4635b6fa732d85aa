package cems.ingest.internal.formats;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.ingest.internal.archive.Input;
import cems.ingest.internal.table.CellText;
import cems.ingest.internal.table.Decoding;
import cems.ingest.internal.table.Limits;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The objects of a JSON file: in an array, in an envelope's {@code items} or {@code data}, or one after another. */
final class JsonRecords implements Closeable {
    private static final Set<String> ENVELOPE_KEYS = Set.of("items", "data");
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.ROW_CHARS)
                    .build())
            .build();

    /** An object's members as text, with null as blank, and the line on which it starts. */
    record Members(long line, Map<String, String> texts) {}

    private final String name;
    private final JsonParser json;

    JsonRecords(Input input, TableOptions options) throws IOException {
        name = input.name();
        json = FACTORY.createParser(Decoding.reader(name, new BufferedInputStream(input.open()), options));
    }

    @Nullable
    Members next() throws IOException {
        try {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                Members members = token == JsonToken.START_OBJECT ? readObject() : null;
                if (members != null) {
                    return members;
                } else if (token == JsonToken.FIELD_NAME) {
                    // What an envelope says after its items.
                    json.nextToken();
                    json.skipChildren();
                } else if (token.isScalarValue()) {
                    throw bad(CellText.quote(json.getText()) + " stands where a record belongs");
                }
            }
            return null;
        } catch (StreamConstraintsException e) {
            throw bad("a value is longer or more deeply nested than the limit");
        } catch (JsonProcessingException e) {
            throw bad("the JSON is cut off or malformed: "
                    + e.getOriginalMessage().split("[(\\n]|: enable", 2)[0].strip());
        } catch (CharacterCodingException e) {
            throw bad("the text is not in UTF-8");
        }
    }

    /** Null for an envelope, whose items come next. */
    private @Nullable Members readObject() throws IOException {
        Members members = new Members(json.currentTokenLocation().getLineNr(), new LinkedHashMap<>());
        boolean outermost = json.getParsingContext().getNestingDepth() == 1;
        long length = 0;
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            JsonToken token = json.nextToken();
            if (outermost && token == JsonToken.START_ARRAY && ENVELOPE_KEYS.contains(key)) {
                return null;
            }
            String text = token == JsonToken.VALUE_NULL ? "" : json.getText();
            json.skipChildren();
            members.texts().put(key, text);
            length += key.length() + text.length();
            if (length > Limits.ROW_CHARS) {
                throw bad("a record is longer than the limit of " + Limits.ROW_CHARS + " characters");
            }
        }
        return members;
    }

    BadInputException bad(String problem) {
        return BadInputException.at(name, json.currentLocation().getLineNr(), problem, "Download the file again");
    }

    @Override
    public void close() throws IOException {
        json.close();
    }
}
