package cems.model.internal.instance;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A plan with every coupling row closed in the cheapest way, and what it all costs. */
public final class Candidate {
    /** A row that is off by less is off by a solver's tolerance. */
    private static final double TOLERANCE = 1e-4;

    private final Instance instance;
    private final Plan plan;
    private final double[] supplied;
    private final double[][] taken;
    private final double[] violation;
    private double cost;

    public Candidate(Instance instance, Plan plan) {
        this.instance = instance;
        this.plan = plan;
        supplied = new double[instance.markets.size()];
        taken = new double[supplied.length][];
        violation = new double[supplied.length];
        for (int g = 0; g < instance.units(); g++) {
            cost += instance.supply(g, plan.units().get(g), supplied);
        }
        double[] thermal = supplied.clone();
        plan.storage().forEach(plant -> instance.supply(plant, supplied));
        for (int row = 0; row < supplied.length; row++) {
            Market market = instance.markets.get(row);
            taken[row] = market.clear(market.need() - supplied[row], thermal[row]);
            for (int i = 0; i < taken[row].length; i++) {
                take(row, market.offers().get(i), taken[row][i]);
            }
        }
    }

    private void take(int row, Offer offer, double amount) {
        if (offer.kind() != Offer.Kind.VIOLATION) {
            cost += offer.price() * amount;
        } else if (Math.abs(amount) > TOLERANCE + 1e-10 * Math.abs(supplied[row])) {
            violation[row] += amount;
            cost += offer.price() * amount;
        }
    }

    public Plan plan() {
        return plan;
    }

    /** The objective, and the price of any violation. */
    public double cost() {
        return cost;
    }

    /** How far a coupling row is from holding: positive where supply is short. */
    public double violation(int row) {
        return violation[row];
    }

    /** The amount taken from a row's offer. */
    public double taken(int row, int offer) {
        return taken[row][offer];
    }

    /** What units and storage supply to a row. */
    public double supplied(int row) {
        return supplied[row];
    }

    public boolean isFeasible() {
        return Arrays.stream(violation).allMatch(amount -> amount == 0)
                && plan.storage().stream()
                        .noneMatch(plant -> IntStream.range(0, instance.hours).anyMatch(plant::doesBoth));
    }
}
