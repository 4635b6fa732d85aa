package cems.model.internal.instance;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.Pollutant;
import cems.model.Prices;
import cems.model.Renewable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A case, prepared once for every formulation but the literal one. */
public final class Instance {
    public final Case problem;
    public final int hours;
    public final List<UnitLimits> limits;
    public final List<UnitCosts> costs;
    public final boolean hasReserve;
    public final List<Pollutant> capped;
    public final List<Market> markets;

    public Instance(Case problem) {
        this.problem = problem;
        hours = problem.hours();
        limits = IntStream.range(0, units())
                .mapToObj(g -> new UnitLimits(problem, g))
                .toList();
        costs = IntStream.range(0, units())
                .mapToObj(g -> new UnitCosts(problem, g))
                .toList();
        hasReserve = IntStream.range(0, hours).anyMatch(t -> problem.reserveMw(t) > 0);
        capped = Arrays.stream(Pollutant.values())
                .filter(pollutant -> Double.isFinite(problem.emissionCap(pollutant)))
                .toList();
        markets = Markets.of(problem, hasReserve, capped, violationPrice());
    }

    public int units() {
        return problem.units().size();
    }

    public int reserveRow(int t) {
        return hours + t;
    }

    /** The row of the i-th capped pollutant. */
    public int capRow(int i) {
        return (hasReserve ? 2 : 1) * hours + i;
    }

    /** Adds what a unit's plan supplies to each coupling row, and returns its cost. */
    public double supply(int g, UnitPlan plan, double[] rows) {
        UnitLimits limit = limits.get(g);
        UnitCosts cost = costs.get(g);
        boolean[] on = plan.on();
        double total = 0;
        double fuel = 0;
        int stop = -1;
        for (int t = 0; t < limit.span; t++) {
            if (on[t] != limit.wasOn(on, t)) {
                total += on[t] ? start(g, t, limit.hoursOff(t, stop), rows) : 0;
                stop = t;
            }
            if (on[t] && t < hours) {
                double above = plan.aboveMinMw()[t];
                total += cost.running(t, above);
                fuel += capped.isEmpty() ? 0 : cost.fuel(above);
                rows[t] += cost.unit.minMw() + above;
                if (hasReserve) {
                    rows[reserveRow(t)] += limit.spareMw(plan, t);
                }
            }
        }
        emit(cost.unit.emissionsPerMmbtu(), fuel, rows);
        return total;
    }

    /** Adds what a storage plant's plan supplies. */
    public void supply(StoragePlan plan, double[] rows) {
        for (int t = 0; t < hours; t++) {
            rows[t] += plan.dischargeMw()[t] - plan.chargeMw()[t];
        }
    }

    private double start(int g, int t, int hoursOff, double[] rows) {
        UnitCosts cost = costs.get(g);
        int begin = t - limits.get(g).startHours;
        for (int hour = Math.max(0, begin); hour < Math.min(t, hours); hour++) {
            rows[hour] += cost.unit.startupProfileMw().get(hour - begin);
        }
        if (begin < 0) {
            return 0;
        }
        int tier = cost.tier(hoursOff);
        emit(cost.unit.startTiers().get(tier).emissions(), 1, rows);
        return cost.start(tier, begin);
    }

    private void emit(Emissions emissions, double factor, double[] rows) {
        for (int i = 0; i < capped.size(); i++) {
            rows[capRow(i)] -= factor * emissions.of(capped.get(i));
        }
    }

    /** One price for each coupling row, in the public form. */
    public Prices toPrices(double[] rows) {
        double[] caps = new double[Pollutant.values().length];
        for (int i = 0; i < capped.size(); i++) {
            caps[List.of(Pollutant.values()).indexOf(capped.get(i))] = rows[capRow(i)];
        }
        return new Prices(
                Arrays.stream(rows, 0, hours).boxed().toList(),
                IntStream.range(0, hours)
                        .mapToObj(t -> hasReserve ? rows[reserveRow(t)] : 0)
                        .toList(),
                new Emissions(caps[0], caps[1], caps[2]));
    }

    /** The reverse of {@link #toPrices}, held to the range in which each row's price can lie. */
    public double[] toRows(Prices prices) {
        double[] rows = new double[markets.size()];
        for (int t = 0; t < hours; t++) {
            rows[t] = prices.energyPerMwh().get(t);
            if (hasReserve) {
                rows[reserveRow(t)] = prices.reservePerMwh().get(t);
            }
        }
        for (int i = 0; i < capped.size(); i++) {
            rows[capRow(i)] = prices.capPerMass().of(capped.get(i));
        }
        Arrays.setAll(
                rows,
                row -> Math.max(
                        markets.get(row).lowestPrice(),
                        Math.min(rows[row], markets.get(row).highestPrice())));
        return rows;
    }

    /** Far above any price of the case. Too low a figure could slow a search, but never make a result wrong. */
    private double violationPrice() {
        double dearest = 1;
        for (double price : new double[] {
            problem.unservedPricePerMwh(), problem.spillPricePerMwh(), problem.reserveShortfallPricePerMwh()
        }) {
            dearest = Double.isFinite(price) ? Math.max(dearest, price) : dearest;
        }
        for (Renewable source : problem.renewables()) {
            dearest = Math.max(dearest, Math.abs(source.bidPerMwh()));
        }
        for (UnitCosts cost : costs) {
            double fullHour = cost.running(0, cost.unit.maxMw() - cost.unit.minMw()) + cost.start(0, 0);
            dearest = Math.max(dearest, fullHour / Math.max(1, cost.unit.maxMw()));
        }
        return 100 * dearest;
    }
}
