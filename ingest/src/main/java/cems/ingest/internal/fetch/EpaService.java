package cems.ingest.internal.fetch;

import cems.ingest.BadInputException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Requests to EPA's service: the key, redirects, and patience with a busy server. */
public final class EpaService {
    /** The environment variable that holds the key. */
    public static final String KEY_VARIABLE = "EPA_API_KEY";

    private static final String HOW_TO_GET_A_KEY =
            "Get a free one at https://www.epa.gov/airmarkets/cam-api-portal#/api-key-signup and put it in the"
                    + " environment variable " + KEY_VARIABLE + ".";
    private static final int ATTEMPTS = 6;
    private static final int REDIRECTS = 5;
    private static final int TIMEOUT_MILLIS = 60_000;
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

    private final URI base;
    private final String key;
    private final Duration firstWait;
    private final Consumer<String> notices;

    /** Something to try again if it fails. */
    interface Attempt<T> {
        T run() throws IOException;
    }

    /** Waits {@code firstWait} after a failure, and twice as long after each further one. */
    public EpaService(URI base, @Nullable String key, Duration firstWait, Consumer<String> notices) {
        if (key == null || key.isBlank()) {
            throw new BadInputException("EPA's service needs a key. " + HOW_TO_GET_A_KEY);
        }
        if (!key.strip().matches("\\p{Graph}+")) {
            throw new BadInputException(KEY_VARIABLE + " holds characters that no key has. Copy the key again.");
        }
        if (!isHttp(base)) {
            throw new BadInputException("The service's address " + base + " must start with https:// and a host.");
        }
        this.base = base.getPath().endsWith("/") ? base : URI.create(base + "/");
        this.key = key.strip();
        this.firstWait = firstWait;
        this.notices = notices;
    }

    /** A successful answer, from the given byte on if the server supports ranges. */
    HttpURLConnection get(String path, long fromByte) throws IOException {
        URI address = base.resolve(path);
        for (int hop = 0; hop <= REDIRECTS; hop++) {
            HttpURLConnection answer = request(address, fromByte);
            int status = answer.getResponseCode();
            String location = answer.getHeaderField("Location");
            if (status == HttpURLConnection.HTTP_OK || status == HttpURLConnection.HTTP_PARTIAL) {
                return answer;
            }
            if (status / 100 != 3 || location == null) {
                throw Refusal.of(answer, key);
            }
            answer.disconnect();
            address = redirect(address, location);
        }
        throw new IOException("the service redirects without end");
    }

    private HttpURLConnection request(URI address, long fromByte) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        connection.setRequestProperty("Accept", "*/*");
        if (isOwn(address)) {
            connection.setRequestProperty("x-api-key", key);
        }
        if (fromByte > 0) {
            connection.setRequestProperty("Range", "bytes=" + fromByte + "-");
        }
        return connection;
    }

    private URI redirect(URI from, String location) throws IOException {
        try {
            URI to = from.resolve(new URI(location));
            boolean downgrade = "https".equals(from.getScheme()) && !"https".equals(to.getScheme());
            if (isHttp(to) && !downgrade && (isOwn(to) || !location.contains(key))) {
                return to;
            }
            throw new IOException("the service redirects to an unsafe address");
        } catch (URISyntaxException e) {
            throw new IOException("the service redirects to a malformed address");
        }
    }

    private boolean isOwn(URI address) {
        return Objects.equals(address.getScheme(), base.getScheme())
                && base.getHost().equalsIgnoreCase(address.getHost())
                && address.getPort() == base.getPort();
    }

    private static boolean isHttp(URI address) {
        return address.getHost() != null && ("https".equals(address.getScheme()) || "http".equals(address.getScheme()));
    }

    <T> T retrying(Attempt<T> attempt) throws IOException {
        for (int failures = 1; ; failures++) {
            try {
                return attempt.run();
            } catch (UnknownHostException e) {
                throw new IOException("Cannot find " + e.getMessage() + ". Check the network.", e);
            } catch (IOException e) {
                Duration wait = waitAfter(e, failures);
                notices.accept("Trying again in " + wait.toSeconds() + " s: " + e.getMessage() + ".");
                sleep(wait);
            }
        }
    }

    private Duration waitAfter(IOException failure, int failures) throws IOException {
        Duration wait = firstWait.multipliedBy(1L << (failures - 1));
        if (failure instanceof Refusal refusal) {
            if (refusal.isAboutTheKey()) {
                throw new BadInputException("The key was refused: " + refusal.getMessage() + ". " + HOW_TO_GET_A_KEY);
            }
            if (!refusal.mayPass()) {
                throw new IOException("The download failed: " + refusal.getMessage() + ".", refusal);
            }
            wait = wait.compareTo(refusal.retryAfter()) < 0 ? refusal.retryAfter() : wait;
        }
        if (failures == ATTEMPTS || wait.compareTo(LONGEST_WAIT) > 0) {
            throw new IOException(
                    "The download failed: " + failure.getMessage() + ". Run the same command in "
                            + (wait.toMinutes() + 1) + " min or later, and it resumes.",
                    failure);
        }
        return wait;
    }

    private static void sleep(Duration wait) throws InterruptedIOException {
        try {
            Thread.sleep(wait.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("The download was interrupted.");
        }
    }
}
