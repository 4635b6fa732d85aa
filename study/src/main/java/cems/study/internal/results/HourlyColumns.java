package cems.study.internal.results;

import cems.model.Case;
import cems.study.internal.report.HourlyAmount;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Writes a table of numbers with a row for each hour of a case, or for each hour and each of some ids. */
final class HourlyColumns {
    private final Case problem;
    private final List<byte[]> ids;
    private final List<String> header = new ArrayList<>(List.of("time"));
    private final List<HourlyAmount> columns = new ArrayList<>();

    /** One row an hour. */
    HourlyColumns(Case problem) {
        this.problem = problem;
        ids = List.of(new byte[0]);
    }

    HourlyColumns(Case problem, String idColumn, List<String> ids) {
        this.problem = problem;
        this.ids = ids.stream().map(HourlyCsv::text).toList();
        header.add(idColumn);
    }

    /** NaN and infinity are written as blank. */
    HourlyColumns column(String name, HourlyAmount cell) {
        header.add(name);
        columns.add(cell);
        return this;
    }

    /** A column that goes by the hour alone. */
    HourlyColumns hourly(String name, IntToDoubleFunction ofHour) {
        return column(name, (index, hour) -> ofHour.applyAsDouble(hour));
    }

    void write(Path file) throws IOException {
        try (HourlyCsv csv = new HourlyCsv(file, header)) {
            for (int hour = 0; hour < problem.hours(); hour++) {
                byte[] time = HourlyCsv.time(problem, hour);
                for (int index = 0; index < ids.size(); index++) {
                    csv.put(time).put(ids.get(index));
                    for (HourlyAmount column : columns) {
                        csv.number(column.at(index, hour));
                    }
                }
            }
        }
    }
}
