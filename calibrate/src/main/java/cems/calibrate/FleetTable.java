package cems.calibrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.selection.Selection;

/**
 * A calibrated fleet in Tablesaw's columns. They become a {@link Table} only on request, because that class scans the
 * class path when it loads, which takes longer than calibrating a state.
 */
final class FleetTable {
    private final List<UnitCalibration> units;

    FleetTable(List<UnitCalibration> units) {
        this.units = units;
    }

    Table table() {
        Table table = Table.create(
                "units",
                texts("unit", each -> each.unit().id()),
                texts("plant", UnitCalibration::plant),
                fuels(),
                types());
        for (Parameter parameter : EnumSet.complementOf(EnumSet.of(Parameter.STARTUP_PROFILE))) {
            table.addColumns(values(parameter));
        }
        return table.addColumns(
                heatRates(),
                grossMwh(),
                numbers("co2_ton", UnitCalibration::co2Ton),
                numbers("starts", each -> each.starts().size()));
    }

    List<FleetGroup> groups() {
        StringColumn fuels = fuels();
        StringColumn types = types();
        DoubleColumn capacity = values(Parameter.QMAX);
        List<FleetGroup> groups = new ArrayList<>();
        for (String fuel : new TreeSet<>(fuels.asSet())) {
            for (String type : new TreeSet<>(types.asSet())) {
                Selection rows = fuels.isEqualTo(fuel).and(types.isEqualTo(type));
                if (!rows.isEmpty()) {
                    groups.add(new FleetGroup(
                            fuel,
                            type,
                            rows.size(),
                            capacity.where(rows).sum(),
                            grossMwh().where(rows).sum(),
                            values(Parameter.QMIN).divide(capacity).where(rows).median(),
                            heatRates().where(rows).median(),
                            values(Parameter.STARTUP_FUEL)
                                    .divide(capacity)
                                    .where(rows)
                                    .median(),
                            values(Parameter.MIN_DOWN).where(rows).median(),
                            values(Parameter.MIN_UP).where(rows).median()));
                }
            }
        }
        groups.sort(Comparator.comparingDouble(group -> -group.capacityMw()));
        return List.copyOf(groups);
    }

    private StringColumn fuels() {
        return texts("fuel", each -> each.unit().fuel());
    }

    private StringColumn types() {
        return texts("unit_type", each -> each.unit().type());
    }

    private DoubleColumn heatRates() {
        return numbers("heat_rate_at_qmax", each -> each.heatRateAt(each.unit().maxMw()));
    }

    private DoubleColumn grossMwh() {
        return numbers("gross_mwh", UnitCalibration::grossMwh);
    }

    private DoubleColumn values(Parameter parameter) {
        return numbers(parameter.column(), each -> each.estimate(parameter).value());
    }

    private StringColumn texts(String name, Function<UnitCalibration, String> cell) {
        return StringColumn.create(name, units.stream().map(cell));
    }

    private DoubleColumn numbers(String name, ToDoubleFunction<UnitCalibration> cell) {
        return DoubleColumn.create(name, units.stream().mapToDouble(cell).toArray());
    }
}
