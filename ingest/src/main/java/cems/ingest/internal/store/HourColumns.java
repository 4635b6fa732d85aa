package cems.ingest.internal.store;

import cems.ingest.Measure;
import cems.ingest.internal.parquet.StoredColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The columns of the hour files: the unit, the time, every measure, and the indicators of those that have one. */
public final class HourColumns {
    public static final List<Measure> MEASURES = List.of(Measure.values());

    /** The measures that have an indicator. They are the last ones. */
    public static final List<Measure> INDICATED =
            MEASURES.subList(MEASURES.indexOf(Measure.HEAT_MMBTU), MEASURES.size());

    static final int TIME = 1;
    static final int FIRST_MEASURE = 2;
    static final int FIRST_INDICATOR = FIRST_MEASURE + MEASURES.size();
    static final int COUNT = FIRST_INDICATOR + INDICATED.size();

    private HourColumns() {}

    public static List<StoredColumn> schema() {
        List<StoredColumn> columns = new ArrayList<>();
        columns.add(new StoredColumn("unit", StoredColumn.Kind.TEXT));
        columns.add(new StoredColumn("time", StoredColumn.Kind.LOCAL_TIME));
        for (Measure measure : MEASURES) {
            columns.add(new StoredColumn(name(measure), StoredColumn.Kind.NUMBER));
        }
        for (Measure measure : INDICATED) {
            columns.add(new StoredColumn(name(measure) + "_indicator", StoredColumn.Kind.TEXT));
        }
        return columns;
    }

    public static String name(Measure measure) {
        return measure.name().toLowerCase(Locale.ROOT);
    }
}
