package cems.study.internal.cases;

import cems.calibrate.FleetFile;
import cems.ingest.Series;
import cems.ingest.internal.table.Header;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Table;
import cems.model.Case;
import cems.study.Settings;
import cems.study.internal.settings.CaseKeys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes the case that settings state as a case folder, on which a flag acts as it would have on those settings: the wind
 * is written unscaled and demand whole, with {@code wind_scale} and {@code must_take} in {@code case.toml}.
 */
record CaseCopy(CaseReader source) {
    private static final String[] KEPT = {
        "wind_scale", "reserve_demand_share", "reserve_wind_share", "reserve_shortfall_price", "utc_offset"
    };

    void fill(Path draft) throws IOException {
        Settings settings = source.settings();
        Case plain = source.without("wind_scale", "reserve_demand_share", "reserve_wind_share", "must_take", "history")
                .read(notice -> {});
        CaseWriter writer = new CaseWriter(plain)
                .title(source.title())
                .about(source.about())
                .settings(settings.only(KEPT));
        if (CaseKeys.MUST_TAKE.isGiven(settings)) {
            Series series = source.series(notice -> {}).series();
            List<String> names = new ArrayList<>();
            for (String column : CaseKeys.MUST_TAKE.all(settings)) {
                double[] mw = series.column(column);
                names.add(writer.series().add(column, hour -> mw[hour]));
            }
            writer.settings(Settings.NONE.with("must_take", names));
        }
        writer.fleetColumns(furtherColumns(settings)).fill(draft);
        for (Path history : CaseKeys.HISTORY.all(settings)) {
            HistoryWriter.copy(
                    history,
                    settings.tableOptions(),
                    plain.time(plain.hours()),
                    CaseFolder.in(draft, CaseKeys.HISTORY));
        }
    }

    /** The fleet's cells that hold no part of a unit, such as its plant's name and the intervals of its costs. */
    private static Map<String, Map<String, String>> furtherColumns(Settings settings) {
        Map<String, Map<String, String>> cells = new HashMap<>();
        Header own = new Header(FleetFile.columns());
        for (Path file : CaseKeys.FLEET.all(settings)) {
            try (Table table = Table.open(
                    file, settings.tableOptions().withNotices(notice -> {}), Header.naming("unit", "fuel"))) {
                for (Row row : table) {
                    Map<String, String> more = new LinkedHashMap<>();
                    table.columns().stream()
                            .filter(column -> !own.has(column.name()))
                            .forEach(column -> more.put(column.name(), row.text(column)));
                    cells.put(row.text(table.require("unit")), more);
                }
            }
        }
        return cells;
    }
}
