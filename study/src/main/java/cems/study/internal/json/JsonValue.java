package cems.study.internal.json;

import cems.ingest.BadInputException;
import cems.ingest.internal.table.Limits;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** A value of a JSON file that knows its line and its path, so that a message can point at it. */
public final class JsonValue {
    /** The end of Jackson's message, where it advises programmers on its own settings. */
    private static final String PARSER_ADVICE = "(: enable `| \\(not recognized as one since).*";

    private final String file;
    private final String path;
    private final int line;
    private final JsonToken kind;
    private final String text;
    private final Map<String, JsonValue> members;
    private final List<JsonValue> items;

    private JsonValue(String file, String path, JsonParser parser) throws IOException {
        this.file = file;
        this.path = path;
        line = parser.currentTokenLocation().getLineNr();
        kind = parser.currentToken();
        text = parser.getText();
        members = kind == JsonToken.START_OBJECT ? new LinkedHashMap<>() : Map.of();
        items = kind == JsonToken.START_ARRAY ? new ArrayList<>() : List.of();
        if (kind == JsonToken.START_OBJECT) {
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                parser.nextToken();
                members.put(key, new JsonValue(file, path.isEmpty() ? key : path + "." + key, parser));
            }
        } else if (kind == JsonToken.START_ARRAY) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(new JsonValue(file, path + "[" + items.size() + "]", parser));
            }
        }
    }

    /** Reads a whole file, plain or gzipped. */
    public static JsonValue read(Path file) throws IOException {
        return read(file, false);
    }

    /** The same. With {@code strayBrace}, one closing brace too many may follow the end, as Julia's parser allows. */
    public static JsonValue read(Path file, boolean strayBrace) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder. Name one JSON file in it.");
        }
        JsonFactory json = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        byte[] bytes = Files.readAllBytes(file);
        try (JsonParser parser = json.createParser(unzipped(bytes))) {
            if (parser.nextToken() == null) {
                throw new BadInputException(file + " is empty. Give a JSON file.");
            }
            JsonValue root = new JsonValue(file.toString(), "", parser);
            if (hasMore(parser, strayBrace)) {
                throw BadInputException.at(
                        file.toString(),
                        parser.currentTokenLocation().getLineNr(),
                        "more follows the end of the JSON",
                        "Remove it");
            }
            return root;
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
            throw BadInputException.at(
                    file.toString(),
                    line,
                    "this is not JSON: " + e.getOriginalMessage().replaceFirst(PARSER_ADVICE, ""),
                    "Mend the line, or download the file again");
        } catch (IOException e) {
            throw new BadInputException(file + " is damaged: " + e.getMessage() + ". Download it again.", e);
        }
    }

    private static boolean hasMore(JsonParser parser, boolean strayBrace) throws IOException {
        try {
            return parser.nextToken() != null;
        } catch (JsonProcessingException e) {
            if (strayBrace && e.getOriginalMessage().startsWith("Unexpected close marker '}'")) {
                return false;
            }
            throw e;
        }
    }

    /** The beginning of a file, plain or gzipped, by which its kind can be told. Nothing for a folder. */
    public static String head(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = unzipped(raw.readNBytes(1 << 16))) {
            return new String(in.readNBytes(1 << 14), StandardCharsets.ISO_8859_1).replace("\0", "");
        } catch (EOFException | ZipException e) {
            throw new BadInputException(file + " is damaged: " + e.getMessage() + ". Download it again.", e);
        }
    }

    private static InputStream unzipped(byte[] bytes) throws IOException {
        InputStream in = new ByteArrayInputStream(bytes);
        return bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b ? new GZIPInputStream(in) : in;
    }

    public JsonValue get(String key) {
        return find(key)
                .orElseThrow(() -> bad("has no key \"" + key + "\"", "Add it, or check that this is the right file"));
    }

    public Optional<JsonValue> find(String key) {
        return Optional.ofNullable(members().get(key));
    }

    public Map<String, JsonValue> members() {
        expect(kind == JsonToken.START_OBJECT, "an object in braces");
        return members;
    }

    /** The items of a list that has at least one. */
    public List<JsonValue> items() {
        expect(!items.isEmpty(), "a list of at least one value");
        return items;
    }

    /** The items of a list, which may be empty. Any other value is a list of one. */
    public List<JsonValue> asList() {
        return kind == JsonToken.START_ARRAY ? items : List.of(this);
    }

    public boolean isList() {
        return kind == JsonToken.START_ARRAY;
    }

    public boolean isNull() {
        return kind == JsonToken.VALUE_NULL;
    }

    public String text() {
        return text;
    }

    public double number() {
        expect(kind != JsonToken.VALUE_STRING, "a number, without quotes");
        expect(kind.isNumeric() && Double.isFinite(Double.parseDouble(text)), "a number");
        expect(
                Math.abs(Double.parseDouble(text)) <= Limits.NUMBER,
                "within the limit of 1e12 for the size of a number");
        return Double.parseDouble(text);
    }

    public int count() {
        double value = number();
        expect(value >= 0 && value == (int) value, "a whole number, 0 or more");
        return (int) value;
    }

    public boolean flag() {
        if (kind.isBoolean()) {
            return kind == JsonToken.VALUE_TRUE;
        }
        expect(count() <= 1, "0 or 1");
        return count() == 1;
    }

    /** Makes something of this value, and blames the value if the model refuses it. */
    public <T> T build(Supplier<T> maker) {
        try {
            return maker.get();
        } catch (IllegalArgumentException e) {
            throw bad("cannot be used: " + e.getMessage(), "Correct the value");
        }
    }

    public BadInputException bad(String problem, String fix) {
        return BadInputException.at(file, line, (path.isEmpty() ? "the file" : path) + " " + problem, fix);
    }

    private void expect(boolean holds, String wanted) {
        if (!holds) {
            throw bad("is '" + text + (kind.isStructStart() ? "...'" : "'"), "It must be " + wanted);
        }
    }
}
