package cems.calibrate.internal.backcast;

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

/**
 * One account of the scored hours: each unit's totals, and each fuel's hours. What a unit does not report has no
 * observation to be compared with, so it is kept apart from all sums.
 */
public final class Ledger {
    private final List<Map<Quantity, Double>> totals = new ArrayList<>();
    private final List<Map<Quantity, Double>> unmonitored = new ArrayList<>();
    private final Map<String, Amounts> fuels = new TreeMap<>();

    Ledger(List<Unit> units, int hours, IntFunction<Set<Quantity>> unreported, IntFunction<Amounts> account) {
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

    public double ofUnit(int unit, Quantity quantity) {
        return totals.get(unit).getOrDefault(quantity, 0.0);
    }

    /** What this account gives a unit that does not report the quantity. */
    public double unmonitored(int unit, Quantity quantity) {
        return unmonitored.get(unit).getOrDefault(quantity, 0.0);
    }

    /** In alphabetical order. */
    public List<String> fuels() {
        return List.copyOf(fuels.keySet());
    }

    /** A value for each hour. */
    public double[] ofFuel(String fuel, Quantity quantity) {
        return Objects.requireNonNull(fuels.get(fuel), fuel).of(quantity).clone();
    }

    public double total(Quantity quantity) {
        return IntStream.range(0, totals.size())
                .mapToDouble(unit -> ofUnit(unit, quantity))
                .sum();
    }

    /** A fuel's share of all output, which is 0 if no unit burns it. */
    public double share(String fuel) {
        return fuels.containsKey(fuel)
                ? Arrays.stream(ofFuel(fuel, Quantity.MWH)).sum() / total(Quantity.MWH)
                : 0;
    }

    /** By what share its total lies above the observed one. NaN if none was observed. */
    public double error(Ledger observed, Quantity quantity) {
        return observed.total(quantity) > 0 ? total(quantity) / observed.total(quantity) - 1 : Double.NaN;
    }

    /** The share of output that would have to move between units for each one's total to be the observed one. */
    public double misplacedAmongUnits(Ledger observed) {
        double miss = IntStream.range(0, totals.size())
                .mapToDouble(unit -> Math.abs(ofUnit(unit, Quantity.MWH) - observed.ofUnit(unit, Quantity.MWH)))
                .sum();
        return miss / 2 / observed.total(Quantity.MWH);
    }

    /** The sum of each hour's absolute error, over the observed total. NaN if none was observed. */
    public double hourlyError(Ledger observed, Quantity quantity) {
        double[] ours = hourly(quantity);
        double[] theirs = observed.hourly(quantity);
        double miss = IntStream.range(0, ours.length)
                .mapToDouble(hour -> Math.abs(ours[hour] - theirs[hour]))
                .sum();
        return observed.total(quantity) > 0 ? miss / observed.total(quantity) : Double.NaN;
    }

    /** All fuels together, for each hour. */
    public double[] hourly(Quantity quantity) {
        List<double[]> parts =
                fuels.values().stream().map(fuel -> fuel.of(quantity)).toList();
        return IntStream.range(0, parts.get(0).length)
                .mapToDouble(
                        hour -> parts.stream().mapToDouble(part -> part[hour]).sum())
                .toArray();
    }
}
