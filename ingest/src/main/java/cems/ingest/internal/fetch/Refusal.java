package cems.ingest.internal.fetch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** An answer with an error status. */
final class Refusal extends IOException {
    private static final int TOO_MANY_REQUESTS = 429;
    private static final int BODY_BYTES = 4096;

    private final int status;
    private final Duration retryAfter;

    private Refusal(String message, int status, Duration retryAfter) {
        super(message);
        this.status = status;
        this.retryAfter = retryAfter;
    }

    /** Some errors quote the request, so the key is blanked out. */
    static Refusal of(HttpURLConnection answer, String key) throws IOException {
        int status = answer.getResponseCode();
        String reason = reason(answer).replace(key, "[key]").replaceAll("\\p{Cc}", " ");
        String message = "the service answered " + status + (reason.isEmpty() ? "" : " (" + reason + ")");
        return new Refusal(message, status, retryAfter(answer.getHeaderField("Retry-After")));
    }

    /** The gateway nests its {@code message} under {@code error}, and the service puts it at the top. */
    private static String reason(HttpURLConnection answer) throws IOException {
        try (InputStream body = answer.getErrorStream();
                JsonParser json =
                        new JsonFactory().createParser(body == null ? new byte[0] : body.readNBytes(BODY_BYTES))) {
            boolean found = false;
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                found |= token == JsonToken.FIELD_NAME && "message".equals(json.currentName());
                if (found && token == JsonToken.VALUE_STRING) {
                    return json.getText();
                }
            }
            return "";
        } catch (JsonProcessingException e) {
            return "";
        }
    }

    private static Duration retryAfter(@Nullable String header) {
        if (header == null) {
            return Duration.ZERO;
        }
        try {
            return header.matches("\\d{1,9}")
                    ? Duration.ofSeconds(Long.parseLong(header))
                    : Duration.between(
                            Instant.now(), ZonedDateTime.parse(header, DateTimeFormatter.RFC_1123_DATE_TIME));
        } catch (DateTimeParseException e) {
            return Duration.ZERO;
        }
    }

    boolean mayPass() {
        return status == TOO_MANY_REQUESTS || status >= HttpURLConnection.HTTP_INTERNAL_ERROR;
    }

    boolean isAboutTheKey() {
        return status == HttpURLConnection.HTTP_UNAUTHORIZED || status == HttpURLConnection.HTTP_FORBIDDEN;
    }

    Duration retryAfter() {
        return retryAfter;
    }
}
