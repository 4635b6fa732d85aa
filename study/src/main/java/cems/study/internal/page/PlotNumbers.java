package cems.study.internal.page;

import cems.ingest.internal.table.CsvWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The numbers behind a plot, as CSV. Over time or categories there is a column for each trace. Against numbers there is
 * a row for each point.
 */
record PlotNumbers(Axis x, Axis y, List<Trace> traces) {
    void write(Path file) throws IOException {
        if (x.isIndexed()) {
            writeColumns(file);
        } else {
            writePoints(file);
        }
    }

    private void writeColumns(Path file) throws IOException {
        List<String> header = new ArrayList<>(List.of(x.heading()));
        int rows = 0;
        for (Trace trace : traces) {
            header.add(trace.name() + "_" + y.heading());
            rows = Math.max(rows, trace.size());
        }
        try (CsvWriter csv = CsvWriter.create(file, header.toArray(new String[0]))) {
            for (int row = 0; row < rows; row++) {
                List<@Nullable Object> cells = new ArrayList<>(List.of(x.place(row)));
                for (Trace trace : traces) {
                    cells.add(row < trace.size() ? Figures.cell(trace.at("y", row)) : null);
                }
                csv.row(cells);
            }
        }
    }

    private void writePoints(Path file) throws IOException {
        try (CsvWriter csv =
                CsvWriter.create(file, "series", "label", x.heading(), y.heading(), "low", "high", "width")) {
            for (Trace trace : traces) {
                for (int i = 0; i < trace.size(); i++) {

                    csv.row(
                            trace.name(),
                            trace.label(i),
                            Figures.cell(trace.at("x", i)),
                            Figures.cell(trace.at("y", i)),
                            Figures.cell(trace.at("low", i)),
                            Figures.cell(trace.at("high", i)),
                            Figures.cell(trace.at("width", i)));
                }
            }
        }
    }
}
