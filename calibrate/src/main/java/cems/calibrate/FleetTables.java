package cems.calibrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** A calibrated fleet as Tablesaw tables. */
final class FleetTables {
    private FleetTables() {}

    static Table units(List<UnitCalibration> units) {
        Table table = Table.create(
                "units",
                texts("unit", units, each -> each.unit().id()),
                texts("plant", units, UnitCalibration::plant),
                texts("fuel", units, each -> each.unit().fuel()),
                texts("unit_type", units, each -> each.unit().type()));
        for (Parameter parameter : EnumSet.complementOf(EnumSet.of(Parameter.STARTUP_PROFILE))) {
            table.addColumns(numbers(
                    parameter.column(), units, each -> each.estimate(parameter).value()));
        }
        return table.addColumns(
                numbers(
                        "heat_rate_at_qmax",
                        units,
                        each -> each.heatRateAt(each.unit().maxMw())),
                numbers("gross_mwh", units, UnitCalibration::grossMwh),
                numbers("co2_ton", units, UnitCalibration::co2Ton),
                IntColumn.create(
                        "starts", units.stream().mapToInt(each -> each.starts().size())));
    }

    static Table groups(Table units) {
        List<Table> groups = new ArrayList<>(units.splitOn("fuel", "unit_type").asTableList());
        groups.sort(Comparator.comparingDouble(
                group -> -group.doubleColumn("qmax_mw").sum()));
        return Table.create(
                "groups",
                texts("fuel", groups, group -> group.getString(0, "fuel")),
                texts("unit_type", groups, group -> group.getString(0, "unit_type")),
                IntColumn.create("units", groups.stream().mapToInt(Table::rowCount)),
                numbers(
                        "capacity_mw",
                        groups,
                        group -> group.doubleColumn("qmax_mw").sum()),
                numbers(
                        "gross_mwh",
                        groups,
                        group -> group.doubleColumn("gross_mwh").sum()),
                numbers("qmin_share", groups, group -> medianPerMw(group, "qmin_mw")),
                medians("heat_rate_at_qmax", groups),
                numbers("startup_mmbtu_per_mw", groups, group -> medianPerMw(group, "startup_fuel_mmbtu")),
                medians("min_down_h", groups),
                medians("min_up_h", groups));
    }

    private static double medianPerMw(Table group, String column) {
        return group.doubleColumn(column).divide(group.doubleColumn("qmax_mw")).median();
    }

    private static DoubleColumn medians(String column, List<Table> groups) {
        return numbers(column, groups, group -> group.doubleColumn(column).median());
    }

    private static <T> StringColumn texts(String name, List<T> rows, Function<T, String> cell) {
        return StringColumn.create(name, rows.stream().map(cell));
    }

    private static <T> DoubleColumn numbers(String name, List<T> rows, ToDoubleFunction<T> cell) {
        return DoubleColumn.create(name, rows.stream().mapToDouble(cell).toArray());
    }
}
