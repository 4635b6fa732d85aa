package cems.study.internal.page;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Writes a page: the filled template, then the charts' data, then the script. */
final class Html {
    private static final Template TEMPLATE = Mustache.compiler()
            .withLoader(name -> new StringReader(Assets.text(name + ".html")))
            .compile(Assets.text("page.html"));

    private Html() {}

    static void write(Path file, Map<String, Object> content, Map<String, Object> charts, boolean sharesAssets)
            throws IOException {
        Map<String, Object> style = sharesAssets ? Map.of() : Map.of("css", Assets.text("page.css"));
        try (OutputStream out = Files.newOutputStream(file)) {
            // The data and the script are large, so they bypass the template.
            write(out, TEMPLATE.execute(Map.of("page", content, "inline", style)));
            write(out, "<script type=\"application/json\" id=\"chart-data\">");
            ChartData.write(charts, out);
            if (sharesAssets) {
                write(out, "</script>\n<script src=\"page.js\">");
            } else {
                write(out, "</script>\n<script>");
                Assets.copyScript(out);
            }
            write(out, "</script>\n</body>\n</html>\n");
        }
    }

    private static void write(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
