package cems.ingest.internal.store;

import cems.ingest.Measure;
import cems.ingest.internal.parquet.Column;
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

    public static List<Column> schema() {
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("unit", Column.Kind.TEXT));
        columns.add(new Column("time", Column.Kind.LOCAL_TIME));
        for (Measure measure : MEASURES) {
            columns.add(new Column(name(measure), Column.Kind.NUMBER));
        }
        for (Measure measure : INDICATED) {
            columns.add(new Column(name(measure) + "_indicator", Column.Kind.TEXT));
        }
        return columns;
    }

    public static String name(Measure measure) {
        return measure.name().toLowerCase(Locale.ROOT);
    }
}
