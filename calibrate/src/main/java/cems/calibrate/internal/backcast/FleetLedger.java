package cems.calibrate.internal.backcast;

import cems.calibrate.Ledger;
import cems.calibrate.Quantity;
import cems.model.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A ledger made of each unit's amounts. */
public final class FleetLedger implements Ledger {
    private final List<Map<Quantity, Double>> totals = new ArrayList<>();
    private final List<Map<Quantity, Double>> unmonitored = new ArrayList<>();
    private final Map<String, Amounts> fuels = new TreeMap<>();

    public FleetLedger(
            List<Unit> units, int hours, IntFunction<Set<Quantity>> unreported, IntFunction<Amounts> account) {
        for (int unit = 0; unit < units.size(); unit++) {
            Amounts amounts = account.apply(unit);
            Amounts ofFuel = fuels.computeIfAbsent(units.get(unit).fuel(), fuel -> new Amounts(hours));
            totals.add(new EnumMap<>(Quantity.class));
            unmonitored.add(new EnumMap<>(Quantity.class));
            for (Quantity quantity : Quantity.values()) {
                double[] hourly = amounts.of(quantity);
                boolean compared = !unreported.apply(unit).contains(quantity);
                (compared ? totals : unmonitored)
                        .get(unit)
                        .put(quantity, Arrays.stream(hourly).sum());
                if (compared) {
                    double[] sums = ofFuel.of(quantity);
                    Arrays.setAll(sums, hour -> sums[hour] + hourly[hour]);
                }
            }
        }
    }

    @Override
    public double ofUnit(int unit, Quantity quantity) {
        return totals.get(unit).getOrDefault(quantity, 0.0);
    }

    @Override
    public double unmonitored(int unit, Quantity quantity) {
        return unmonitored.get(unit).getOrDefault(quantity, 0.0);
    }

    @Override
    public List<String> fuels() {
        return List.copyOf(fuels.keySet());
    }

    @Override
    public double[] ofFuel(String fuel, Quantity quantity) {
        return Objects.requireNonNull(fuels.get(fuel), fuel).of(quantity).clone();
    }

    @Override
    public double[] hourly(Quantity quantity) {
        List<double[]> parts =
                fuels.values().stream().map(fuel -> fuel.of(quantity)).toList();
        return IntStream.range(0, parts.get(0).length)
                .mapToDouble(
                        hour -> parts.stream().mapToDouble(part -> part[hour]).sum())
                .toArray();
    }
}
