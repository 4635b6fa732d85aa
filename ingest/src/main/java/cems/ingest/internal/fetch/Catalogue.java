package cems.ingest.internal.fetch;

import cems.ingest.BadInputException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** EPA's list of bulk files. Files are looked up by the names that we expect, so the list cannot choose where we write. */
public final class Catalogue {
    private final Map<String, BulkFile> files = new HashMap<>();

    private Catalogue() {}

    public static Catalogue of(EpaService service) throws IOException {
        return service.retrying(() -> {
            try (InputStream in = service.get("camd-services/bulk-files", 0).getInputStream()) {
                return parse(in);
            }
        });
    }

    /** The list is a bare array or the {@code items} of an object. */
    static Catalogue parse(InputStream in) throws IOException {
        Catalogue catalogue = new Catalogue();
        try (JsonParser json = new JsonFactory().createParser(in)) {
            JsonToken token = json.nextToken();
            if (token == JsonToken.START_OBJECT) {
                while (json.nextToken() == JsonToken.FIELD_NAME && !"items".equals(json.currentName())) {
                    json.nextToken();
                    json.skipChildren();
                }
                token = json.nextToken();
            }
            if (token != JsonToken.START_ARRAY) {
                throw new IOException("the answer is not a list of files");
            }
            while (json.nextToken() == JsonToken.START_OBJECT) {
                catalogue.add(json);
            }
        } catch (JsonProcessingException e) {
            throw new IOException("the list of files is cut off or is not JSON");
        }
        return catalogue;
    }

    private void add(JsonParser json) throws IOException {
        String path = "";
        long bytes = -1;
        Instant updated = Instant.EPOCH;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            json.nextToken();
            switch (field) {
                case "s3Path" -> path = json.getText();
                case "bytes" -> bytes = json.getValueAsLong(-1);
                case "lastUpdated" -> updated = instant(json.getText());
                default -> {}
            }
            json.skipChildren();
        }
        files.put(path, new BulkFile(path, bytes, updated));
    }

    private static Instant instant(String text) {
        try {
            return OffsetDateTime.parse(text).toInstant();
        } catch (DateTimeParseException e) {
            return Instant.EPOCH;
        }
    }

    /** A state's hourly records for a year. */
    public BulkFile state(String state, int year) {
        if (!state.matches("[A-Za-z]{2}")) {
            throw new BadInputException("--state is \"" + state + "\". Give a two-letter code such as TX.");
        }
        return find("emissions/hourly/state/emissions-hourly-" + year + "-" + state.toLowerCase(Locale.ROOT) + ".csv")
                .orElseThrow(() -> unlisted(state.toUpperCase(Locale.ROOT), year));
    }

    /** The whole country's hourly records for a quarter. */
    public BulkFile quarter(int quarter, int year) {
        return find(quarterPath(quarter, year)).orElseThrow(() -> unlisted("quarter " + quarter, year));
    }

    /** The year's unit attributes. */
    public Optional<BulkFile> facilities(int year) {
        return find("facility/facility-" + year + ".csv");
    }

    private Optional<BulkFile> find(String path) {
        return Optional.ofNullable(files.get(path));
    }

    private static String quarterPath(int quarter, int year) {
        return "emissions/hourly/quarter/emissions-hourly-" + year + "-q" + quarter + ".csv";
    }

    private BadInputException unlisted(String what, int year) {
        List<String> quarters = IntStream.rangeClosed(1, 4)
                .filter(quarter -> files.containsKey(quarterPath(quarter, year)))
                .mapToObj(Integer::toString)
                .toList();
        String fix = quarters.isEmpty()
                ? "Check the year."
                : "Check it, or use --quarter " + String.join(",", quarters)
                        + ": the current year has quarter files only.";
        return new BadInputException("EPA lists no hourly file for " + what + " in " + year + ". " + fix);
    }
}
