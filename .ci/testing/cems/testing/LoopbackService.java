package cems.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** Plays EPA's service on the loopback address, with one synthetic file and a queue of mishaps. */
public final class LoopbackService implements AutoCloseable {
    public static final String PATH = "emissions/hourly/state/emissions-hourly-2023-tx.csv";

    public final Queue<HttpHandler> mishaps = new ConcurrentLinkedQueue<>();
    public final List<String> keys = new CopyOnWriteArrayList<>();
    public final List<String> ranges = new CopyOnWriteArrayList<>();
    public volatile byte[] content = "0123456789abcdefghijk\n".repeat(5000).getBytes(UTF_8);
    public volatile String listShape = "%s";
    public volatile String updated = "2024-02-01T00:00:00.000Z";

    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);

    public LoopbackService() throws IOException {
        server.createContext("/", exchange -> {
            try (exchange) {
                keys.add(String.valueOf(exchange.getRequestHeaders().getFirst("x-api-key")));
                ranges.add(String.valueOf(exchange.getRequestHeaders().getFirst("Range")));
                HttpHandler mishap = mishaps.poll();
                (mishap == null ? (HttpHandler) this::serve : mishap).handle(exchange);
            }
        });
        server.start();
    }

    public URI address() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/easey/");
    }

    private void serve(HttpExchange exchange) throws IOException {
        String range = exchange.getRequestHeaders().getFirst("Range");
        if (exchange.getRequestURI().getPath().equals("/easey/camd-services/bulk-files")) {
            String list = """
                    [{"s3Path": "%s", "metadata": {"year": 2023, "bytes": 1}, "bytes": %d, "lastUpdated": "%s"},
                     {"s3Path": "emissions/hourly/quarter/emissions-hourly-2024-q1.csv", "bytes": 5}]
                    """.replace("%d", "" + content.length).formatted(PATH, updated);
            answer(200, listShape.formatted(list)).handle(exchange);
        } else if (!exchange.getRequestURI().getPath().equals("/easey/bulk-files/" + PATH)) {
            answer(404, "").handle(exchange);
        } else if (range == null) {
            send(exchange, 200, content);
        } else {
            int from = Integer.parseInt(range.replaceAll("\\D", ""));
            exchange.getResponseHeaders()
                    .set("Content-Range", "bytes " + from + "-" + (content.length - 1) + "/" + content.length);
            send(exchange, 206, Arrays.copyOfRange(content, from, content.length));
        }
    }

    /** An answer with this body, and with header names and values in turn. */
    public static HttpHandler answer(int status, String body, String... headers) {
        return exchange -> {
            for (int i = 0; i < headers.length; i += 2) {
                exchange.getResponseHeaders().set(headers[i], headers[i + 1]);
            }
            send(exchange, status, body.getBytes(UTF_8));
        };
    }

    public HttpHandler breakingOffAfter(int bytes) {
        return exchange -> {
            exchange.sendResponseHeaders(200, content.length);
            exchange.getResponseBody().write(content, 0, bytes);
            exchange.getResponseBody().flush();
            throw new IOException("hanging up");
        };
    }

    public static void send(HttpExchange exchange, int status, byte[] body) throws IOException {
        exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
