package cems.study.internal.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The style sheet and the script that every page needs, the chart library included. */
public final class Assets {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final List<String> SCRIPTS = List.of(
            ECHARTS,
            "unpack.js",
            "frame.js",
            "marks.js",
            "plot.js",
            "hour-map.js",
            "network-map.js",
            "tables.js",
            "page.js");

    private Assets() {}

    /** Writes the two files that {@link Page#oneOfMany} pages in this folder share. */
    public static void writeTo(Path folder) throws IOException {
        Files.writeString(folder.resolve("page.css"), text("page.css"));
        try (OutputStream out = Files.newOutputStream(folder.resolve("page.js"))) {
            copyScript(out);
        }
    }

    static void copyScript(OutputStream out) throws IOException {
        for (String name : SCRIPTS) {
            out.write(bytes(name));
            out.write('\n');
        }
    }

    static String text(String name) {
        return new String(bytes(name), StandardCharsets.UTF_8);
    }

    private static byte[] bytes(String name) {
        try (InputStream in = Assets.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("This build lacks " + name + ". Build cems again.");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
