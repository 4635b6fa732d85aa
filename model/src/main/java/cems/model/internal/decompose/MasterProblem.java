package cems.model.internal.decompose;

import cems.model.internal.coupling.Coupling;
import cems.model.internal.coupling.Multipliers;
import cems.model.internal.coupling.Slack;
import cems.model.internal.coupling.Supply;
import cems.model.internal.network.Injection;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The bundle method's master problem, in its primal form: combine each pool's columns so that cost, and a quadratic
 * penalty on what the coupling rows lack, is least. It moves weight between two columns of one pool at a time,
 * or changes one of a network's injections or overflows.
 */
final class MasterProblem {
    final double[] multipliers;

    private final Coupling coupling;
    private final List<DualTerm> rows;
    private final double[] centre;
    private final double[] step;
    private final double[] localPrices;
    private final List<int[]> sharingAnOverflow;
    private double[] supplied = {};

    /** A choice among the columns of a resource at a bus. */
    private final class Choice extends ColumnChoice {
        private final int bus;
        private final int[] rows;

        /** The hour of each product that flow constraints see, or -1. */
        private final int[] hours;

        Choice(ColumnPool pool) {
            super(pool);
            bus = pool.bus;
            rows = new int[products.length];
            hours = new int[products.length];
            for (int i = 0; i < products.length; i++) {
                rows[i] = coupling.rowOf(products[i], bus);
                hours[i] = coupling.flows.isEmpty() ? -1 : coupling.products.energyHour(products[i]);
                stiffness[i] = step[rows[i]] + (hours[i] < 0 ? 0 : flowStiffness(bus, hours[i]));
            }
        }

        @Override
        protected double price(int i) {
            return multipliers[rows[i]] + (hours[i] < 0 ? 0 : flowPrice(bus, hours[i]));
        }

        @Override
        protected void deliver(int i, double more) {
            supply(rows[i], more);
            if (hours[i] >= 0) {
                relieve(bus, hours[i], more);
            }
        }
    }

    MasterProblem(Coupling coupling, double[] centre, double[] step) {
        this.coupling = coupling;
        this.centre = centre;
        this.step = step;
        rows = IntStream.range(0, centre.length)
                .mapToObj(row -> new DualTerm(coupling.get(row)))
                .toList();
        multipliers = new double[centre.length];
        localPrices = new double[centre.length];
        sharingAnOverflow = Multipliers.sharingAnOverflow(coupling);
    }

    /** The constraints' terms of the bound. */
    double boundTerms(double[] at) {
        double total = 0;
        for (int row = 0; row < at.length; row++) {
            total += rows.get(row).boundTerm(at[row]);
        }
        return total;
    }

    /** Improves the weights until no pool could gain more than the tolerance in all, or the sweeps run out. */
    void solve(List<ColumnPool> pools, InjectionPool injections, Supply supply, int sweeps, double tolerance) {
        supplied = supply.byRow(coupling);
        List<Choice> choices = pools.stream()
                .filter(pool -> pool.columns.size() > 1)
                .map(Choice::new)
                .toList();
        Arrays.setAll(multipliers, row -> rows.get(row).at(centre[row], step[row], supplied[row]));
        double[] overflowMw = new double[sharingAnOverflow.size()];
        for (int sweep = 0; sweep < sweeps; sweep++) {
            double regret = 0;
            for (Choice choice : choices) {
                regret += choice.improve(localPrices);
            }
            for (int i : injections.inPlay) {
                regret += improve(injections, i);
            }
            for (int i = 0; i < overflowMw.length; i++) {
                overflowMw[i] += overflow(sharingAnOverflow.get(i), overflowMw[i]);
            }
            if (regret <= tolerance) {
                return;
            }
        }
    }

    /** Moves an injection towards the amount at which it earns its price. Returns what it cost above the best amount. */
    private double improve(InjectionPool injections, int i) {
        Injection injection = injections.all.get(i);
        int place = injection.place();
        int hour = injection.hour();
        int into = coupling.balanceRow(coupling.island(place), hour);
        int from = coupling.sourceIsland(place) < 0 ? -1 : coupling.balanceRow(coupling.sourceIsland(place), hour);
        Slack slack = injection.slack();
        double gain = multipliers[into] - (from < 0 ? 0 : multipliers[from]) + flowPrice(place, hour) - slack.price();
        double regret = gain * ((gain > 0 ? slack.most() : slack.least()) - injections.mw[i]);
        if (regret > 0) {
            double stiffness =
                    (from == into ? 0 : step[into] + (from < 0 ? 0 : step[from])) + flowStiffness(place, hour);
            double change = slack.within(injections.mw[i] + gain / stiffness) - injections.mw[i];
            injections.mw[i] += change;
            supply(into, change);
            if (from >= 0) {
                supply(from, -change);
            }
            relieve(place, hour, change);
        }
        return regret;
    }

    /** Moves an overflow towards the amount at which its rows together pay its price, and returns the change. */
    private double overflow(int[] sharing, double mw) {
        double gain = -coupling.get(sharing[0]).highestPrice();
        double stiffness = 0;
        for (int row : sharing) {
            gain += multipliers[row];
            stiffness += step[row];
        }
        double change = Math.max(-mw, gain / stiffness);
        for (int i = 0; change != 0 && i < sharing.length; i++) {
            supply(sharing[i], change);
        }
        return change;
    }

    private double flowPrice(int place, int hour) {
        double price = 0;
        for (int row = coupling.firstFlowRow(hour); row < coupling.firstFlowRow(hour + 1); row++) {
            price += multipliers[row] == 0 ? 0 : multipliers[row] * coupling.relief(row)[place];
        }
        return price;
    }

    private double flowStiffness(int place, int hour) {
        double stiffness = 0;
        for (int row = coupling.firstFlowRow(hour); row < coupling.firstFlowRow(hour + 1); row++) {
            double relief = coupling.relief(row)[place];
            stiffness += step[row] * relief * relief;
        }
        return stiffness;
    }

    private void relieve(int place, int hour, double mw) {
        for (int row = coupling.firstFlowRow(hour); row < coupling.firstFlowRow(hour + 1); row++) {
            supply(row, coupling.relief(row)[place] * mw);
        }
    }

    private void supply(int row, double more) {
        supplied[row] += more;
        multipliers[row] = rows.get(row).at(centre[row], step[row], supplied[row]);
    }
}
