package cems.study.internal.page;

import cems.ingest.internal.output.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A report, filled from top to bottom. Every string is shown as text, whatever it holds. */
public final class Page {
    /** The name of a command's report in its folder. */
    public static final String REPORT = "report.html";

    /** A headline figure, with a few words below it. */
    public record Fact(String name, String value, String detail) {}

    record Link(String text, String address) {}

    record Figure(
            String id,
            int number,
            String title,
            String caption,
            boolean half,
            @Nullable String csv) {}

    private final String title;
    private final String subtitle;
    private final List<Map<String, Object>> blocks = new ArrayList<>();
    private final Map<String, Object> charts = new LinkedHashMap<>();
    private final Map<String, OutputFile.Content<Path>> csvFiles = new LinkedHashMap<>();
    private final boolean sharesAssets;
    private final boolean plotsHaveCsv;

    /** A page that is one file, with the numbers of each plot in {@code chart-<id>.csv} beside it. */
    public Page(String title, String subtitle) {
        this(title, subtitle, false, true);
    }

    private Page(String title, String subtitle, boolean sharesAssets, boolean plotsHaveCsv) {
        this.title = title;
        this.subtitle = subtitle;
        this.sharesAssets = sharesAssets;
        this.plotsHaveCsv = plotsHaveCsv;
    }

    /** A page that is one file, with no CSV file for its plots. */
    public static Page alone(String title, String subtitle) {
        return new Page(title, subtitle, false, false);
    }

    /** One of many pages in a folder, which take their script from {@link Assets#writeTo} and have no CSV files. */
    public static Page oneOfMany(String title, String subtitle) {
        return new Page(title, subtitle, true, false);
    }

    /** Begins a section. */
    public Page heading(String text) {
        return block("heading", text);
    }

    /** States the page's result, in large type. */
    public Page finding(String text) {
        return block("finding", text);
    }

    /** Adds a paragraph. */
    public Page paragraph(String text) {
        return block("paragraph", text);
    }

    /** Lists what the reader must not miss, if there is anything. */
    public Page warnings(List<String> texts) {
        return texts.isEmpty() ? this : block("warnings", Map.of("items", texts));
    }

    /** Adds a row of headline figures. */
    public Page facts(List<Fact> facts) {
        return block("facts", Map.of("items", facts));
    }

    /** Links to a relative address. */
    public Page link(String text, String address) {
        return block("anchor", new Link(text, address));
    }

    /** Adds a table. */
    public Page table(Grid<?> table) {
        return block("table", table.view());
    }

    /** Adds a table whose numbers no other file holds, and writes them to {@code table-<id>.csv}. */
    public Page tableWithCsv(Grid<?> table) {
        Grid.View view = table.view();
        String csv = "table-" + view.id() + ".csv";
        csvFiles.put(csv, view::writeCsv);
        blocks.add(Map.of("table", view, "tableCsv", csv));
        return this;
    }

    /** Adds a chart as wide as the page. */
    public Page figure(Chart chart, String caption) {
        return figure(chart, caption, false);
    }

    /** Adds a chart that shares its row with another. */
    public Page halfFigure(Chart chart, String caption) {
        return figure(chart, caption, true);
    }

    /** Writes the page and its CSV files, and returns {@code file}. In a draft folder, nobody sees half of it. */
    public Path write(Path file) throws IOException {
        Html.write(file, Map.of("title", title, "subtitle", subtitle, "blocks", blocks), charts, sharesAssets);
        for (Map.Entry<String, OutputFile.Content<Path>> csv : csvFiles.entrySet()) {
            csv.getValue().writeTo(file.resolveSibling(csv.getKey()));
        }
        return file;
    }

    private Page figure(Chart chart, String caption, boolean half) {
        if (charts.put(chart.id(), chart.spec()) != null) {
            throw new IllegalStateException("The page " + title + " has two charts named " + chart.id());
        }
        String csv = null;
        if (plotsHaveCsv && chart instanceof Plot plot) {
            csv = "chart-" + chart.id() + ".csv";
            csvFiles.put(csv, plot.numbers()::write);
        }
        return block("figure", new Figure(chart.id(), charts.size(), chart.title(), caption, half, csv));
    }

    private Page block(String kind, Object content) {
        blocks.add(Map.of(kind, content));
        return this;
    }
}
