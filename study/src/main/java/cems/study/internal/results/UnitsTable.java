package cems.study.internal.results;

import cems.ingest.internal.table.CsvWriter;
import cems.model.Case;
import cems.model.Emissions;
import cems.model.Prices;
import cems.model.Schedule;
import cems.model.Settlement;
import cems.model.Totals;
import cems.model.Unit;
import cems.model.UnitTotals;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes unit-totals.csv: what each unit makes, burns, emits, costs and earns. */
final class UnitsTable {
    private static final List<String> HEADER = List.of(
            "unit",
            "fuel",
            "unit_type",
            "hours_on",
            "starts",
            "mwh",
            "running_fuel_mmbtu",
            "startup_fuel_mmbtu",
            "co2_ton",
            "so2_lb",
            "nox_lb",
            "cost",
            "cap_cost",
            "energy_revenue",
            "reserve_revenue",
            "revenue",
            "make_whole_payment");

    private UnitsTable() {}

    static void write(Path file, Case problem, Schedule schedule, Totals all, Optional<Prices> prices)
            throws IOException {
        List<Settlement> settled =
                prices.map(each -> Settlement.of(problem, schedule, each)).orElse(List.of());
        try (CsvWriter csv = CsvWriter.create(file, HEADER)) {
            for (int index = 0; index < problem.units().size(); index++) {
                UnitTotals totals = all.units().get(index);
                Unit unit = totals.unit();
                Emissions emitted = totals.emissions();
                Settlement money = settled.isEmpty()
                        ? new Settlement(unit.id(), Double.NaN, Double.NaN, Double.NaN)
                        : settled.get(index);
                List<@Nullable Object> row = new ArrayList<>(
                        List.of(unit.id(), unit.fuel(), unit.type(), totals.hoursOn(), totals.starts()));
                for (double figure : new double[] {
                    totals.energyMwh(),
                    totals.runningFuelMmbtu(),
                    totals.startupFuelMmbtu(),
                    emitted.co2Ton(),
                    emitted.so2Lb(),
                    emitted.noxLb(),
                    totals.cost(),
                    money.cost() - totals.cost(),
                    money.energyRevenue(),
                    money.reserveRevenue(),
                    money.revenue(),
                    money.makeWholePayment()
                }) {
                    row.add(Double.isFinite(figure) ? BigDecimal.valueOf(Math.round(figure * 1000), 3) : null);
                }
                csv.row(row);
            }
        }
    }
}
