package cems.model.internal.coupling;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.Pollutant;
import cems.model.Prices;
import cems.model.Renewable;
import cems.model.internal.coupling.CouplingConstraint.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A case's coupling constraints. Each has a row, which is also the place of its Lagrange multiplier in an array. */
public final class Coupling {
    private final Products products;
    private final List<CouplingConstraint> constraints = new ArrayList<>();

    /** Builds the balances, then any reserves, then any caps. */
    public Coupling(Case problem, Products products, double violationPrice) {
        this.products = products;
        double capacity = problem.units().stream()
                .mapToDouble(unit -> unit.startupProfileMw().stream().reduce(unit.maxMw(), Math::max))
                .sum();
        for (int t = 0; t < problem.hours(); t++) {
            constraints.add(balance(problem, t, capacity, violationPrice));
        }
        Slack unused = new Slack(Slack.Kind.UNUSED, 0, 0, Double.NEGATIVE_INFINITY, 0);
        for (int t = 0; products.hasReserve && t < problem.hours(); t++) {
            double need = problem.reserveMw(t);
            Slack shortfall =
                    new Slack(Slack.Kind.RESERVE_SHORTFALL, 0, problem.reserveShortfallPricePerMwh(), 0, need);
            constraints.add(
                    CouplingConstraint.of(Kind.RESERVE, 0, t, need, List.of(unused, shortfall), violationPrice));
        }
        for (int i = 0; i < products.capped.size(); i++) {
            double need = -problem.emissionCap(products.capped.get(i));
            constraints.add(CouplingConstraint.of(Kind.CAP, i, -1, need, List.of(unused), violationPrice));
        }
    }

    /** Equations 16 to 18. */
    private static CouplingConstraint balance(Case problem, int t, double capacity, double violationPrice) {
        List<Slack> slacks = new ArrayList<>();
        double need = problem.demandMw(t);
        // Spill comes first, so that at a tie in price wind is curtailed before fuel is thrown away.
        slacks.add(new Slack(Slack.Kind.SPILLED, 0, -problem.spillPricePerMwh(), -capacity, 0));
        for (int i = 0; i < problem.renewables().size(); i++) {
            Renewable source = problem.renewables().get(i);
            need -= source.availableMw(t);
            slacks.add(new Slack(
                    Slack.Kind.CURTAILED, i, source.bidPerMwh(), source.minimumMw(t) - source.availableMw(t), 0));
        }
        slacks.add(
                new Slack(Slack.Kind.UNSERVED, 0, problem.unservedPricePerMwh(), 0, Math.max(0, problem.demandMw(t))));
        return CouplingConstraint.of(Kind.BALANCE, 0, t, need, slacks, violationPrice);
    }

    public int size() {
        return constraints.size();
    }

    public CouplingConstraint get(int row) {
        return constraints.get(row);
    }

    /** The row of a constraint. */
    public int row(Kind kind, int place, int hour) {
        return switch (kind) {
            case BALANCE -> products.energy(hour);
            case RESERVE -> products.reserve(hour);
            case CAP -> products.emission(place);
        };
    }

    /** The rows of one kind, in order. */
    public IntStream rows(Kind kind) {
        return IntStream.range(0, size()).filter(row -> get(row).kind() == kind);
    }

    /** Multipliers in the public form. */
    public Prices toPrices(double[] multipliers) {
        double[] caps = new double[Pollutant.values().length];
        for (int i = 0; i < products.capped.size(); i++) {
            caps[List.of(Pollutant.values()).indexOf(products.capped.get(i))] = multipliers[row(Kind.CAP, i, -1)];
        }
        return new Prices(
                rows(Kind.BALANCE).mapToObj(row -> multipliers[row]).toList(),
                IntStream.range(0, products.hours)
                        .mapToObj(t -> products.hasReserve ? multipliers[row(Kind.RESERVE, 0, t)] : 0)
                        .toList(),
                new Emissions(caps[0], caps[1], caps[2]));
    }

    /** The reverse of {@link #toPrices}, held to the range in which each multiplier can lie. */
    public double[] toMultipliers(Prices prices) {
        return constraints.stream()
                .mapToDouble(constraint -> constraint.inRange(
                        switch (constraint.kind()) {
                            case BALANCE -> prices.energyPerMwh().get(constraint.hour());
                            case RESERVE -> prices.reservePerMwh().get(constraint.hour());
                            case CAP -> prices.capPerMass().of(products.capped.get(constraint.place()));
                        }))
                .toArray();
    }
}
