package cems.model.internal.coupling;

import cems.model.Case;
import cems.model.Network;
import cems.model.internal.coupling.CouplingConstraint.Kind;
import cems.model.internal.network.FlowConstraint;
import cems.model.internal.network.Injection;
import cems.model.internal.network.Transmission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A case's coupling constraints: the balances by island and hour, any reserves, any caps, and the flow constraints that
 * are monitored so far, by hour. Each has a row, which is also the place of its Lagrange multiplier. Immutable.
 */
public final class Coupling {
    private static final Slack UNUSED = new Slack(Slack.Kind.UNUSED, 0, 0, Double.NEGATIVE_INFINITY, 0);

    public final Products products;
    public final Optional<Transmission> transmission;
    public final double violationPrice;
    public final int islands;

    /** The monitored flow constraints, in the order of their rows. */
    public final List<FlowConstraint> flows;

    private final List<CouplingConstraint> constraints = new ArrayList<>();

    /** By hour, and one past the last: the first row of its flow constraints. */
    private final int[] firstFlowRow;

    private final double[][] relief;

    /** Builds all but the flow constraints. */
    public Coupling(Case problem, Products products, double violationPrice) {
        this.products = products;
        this.violationPrice = violationPrice;
        transmission = problem.network().map(network -> new Transmission(problem, network));
        islands = problem.network().map(Network::islands).orElse(1);
        double spillable = Slack.spillableMw(problem)[0];
        List<double[]> needs = transmission
                .map(grid -> IntStream.range(0, problem.hours())
                        .mapToObj(grid::needMw)
                        .toList())
                .orElse(List.of());
        for (int island = 0; island < islands; island++) {
            for (int t = 0; t < problem.hours(); t++) {
                constraints.add(
                        needs.isEmpty()
                                ? oneBus(problem, t, spillable)
                                : CouplingConstraint.of(
                                        Kind.BALANCE, island, t, needs.get(t)[island], List.of(), violationPrice));
            }
        }
        for (int t = 0; products.hasReserve && t < problem.hours(); t++) {
            double need = problem.reserveMw(t);
            Slack shortfall =
                    new Slack(Slack.Kind.RESERVE_SHORTFALL, 0, problem.reserveShortfallPricePerMwh(), 0, need);
            constraints.add(
                    CouplingConstraint.of(Kind.RESERVE, 0, t, need, List.of(UNUSED, shortfall), violationPrice));
        }
        for (int i = 0; i < products.capped.size(); i++) {
            double need = -problem.emissionCap(products.capped.get(i));
            constraints.add(CouplingConstraint.of(Kind.CAP, i, -1, need, List.of(UNUSED), violationPrice));
        }
        flows = List.of();
        firstFlowRow = new int[problem.hours() + 1];
        Arrays.fill(firstFlowRow, size());
        relief = new double[size()][];
    }

    private Coupling(Coupling old, Transmission grid, Collection<FlowConstraint> monitored) {
        products = old.products;
        transmission = old.transmission;
        violationPrice = old.violationPrice;
        islands = old.islands;
        flows = monitored.stream()
                .distinct()
                .sorted(Comparator.comparingInt(FlowConstraint::hour))
                .toList();
        constraints.addAll(old.constraints.subList(0, old.firstFlowRow(0)));
        firstFlowRow = new int[products.hours + 1];
        Arrays.fill(firstFlowRow, size());
        relief = new double[size() + flows.size()][];
        Map<FlowConstraint, Integer> known = old.flowRows();
        for (FlowConstraint flow : flows) {
            relief[size()] = grid.relief(flow);
            Integer row = known.get(flow);
            // An overflow that has a price stands where other constraints have their violation.
            constraints.add(
                    row != null
                            ? old.get(row)
                            : CouplingConstraint.of(
                                    Kind.FLOW,
                                    flow.corridor(),
                                    flow.hour(),
                                    grid.needMw(flow),
                                    List.of(UNUSED),
                                    Math.min(violationPrice, grid.overflowPrice(flow))));
            firstFlowRow[flow.hour() + 1] = size();
        }
        Arrays.parallelPrefix(firstFlowRow, Math::max);
    }

    /** Equations 16 to 18. With no network, the slacks are in no other constraint, and can be cleared within this one. */
    private CouplingConstraint oneBus(Case problem, int t, double spillableMw) {
        // Spill comes first, so that at a tie in price wind is curtailed before fuel is thrown away.
        List<Slack> slacks = new ArrayList<>(List.of(Slack.spill(problem, 0, spillableMw)));
        double need = problem.demandMw(t);
        for (int i = 0; i < problem.renewables().size(); i++) {
            need -= problem.renewables().get(i).availableMw(t);
            slacks.add(Slack.curtailment(problem, i, t));
        }
        slacks.add(Slack.unserved(problem, 0, t));
        return CouplingConstraint.of(Kind.BALANCE, 0, t, need, slacks, violationPrice);
    }

    /** The same, with just these flow constraints. All other rows keep their numbers. */
    public Coupling monitoring(Collection<FlowConstraint> monitored) {
        return transmission.map(grid -> new Coupling(this, grid, monitored)).orElse(this);
    }

    public int size() {
        return constraints.size();
    }

    public CouplingConstraint get(int row) {
        return constraints.get(row);
    }

    public int balanceRow(int island, int hour) {
        return island * products.hours + hour;
    }

    /** The row to which a product of a resource at this bus goes in full. */
    public int rowOf(int product, int bus) {
        int hour = products.energyHour(product);
        return hour < 0 ? product + (islands - 1) * products.hours : balanceRow(island(bus), hour);
    }

    public int reserveRow(int hour) {
        return rowOf(products.reserve(hour), 0);
    }

    /** The row of the i-th capped pollutant. */
    public int capRow(int i) {
        return rowOf(products.emission(i), 0);
    }

    /** The rows of one kind, in order. */
    public IntStream rows(Kind kind) {
        return IntStream.range(0, size()).filter(row -> get(row).kind() == kind);
    }

    /** An hour's flow constraints have the rows from this one to just before the next hour's. */
    public int firstFlowRow(int hour) {
        return firstFlowRow[hour];
    }

    public FlowConstraint flow(int row) {
        return flows.get(row - firstFlowRow[0]);
    }

    public Map<FlowConstraint, Integer> flowRows() {
        return rows(Kind.FLOW).boxed().collect(Collectors.toMap(this::flow, row -> row));
    }

    /** By place: what each MW injected there gives to a flow constraint. */
    public double[] relief(int row) {
        return relief[row];
    }

    /** The slacks that are in more than one constraint. There are none on one bus. */
    public List<Injection> injections() {
        return transmission.map(grid -> grid.injections).orElse(List.of());
    }

    /** The number of buses and links. */
    public int places() {
        return transmission.map(grid -> grid.places).orElse(1);
    }

    /** The island that an injection at this place supplies. */
    public int island(int place) {
        return islands == 1 ? 0 : transmission.orElseThrow().island(place);
    }

    /** The island that a link draws on, or -1 for a bus. */
    public int sourceIsland(int place) {
        return transmission.isEmpty() ? -1 : transmission.get().sourceIsland(place);
    }

    /** Adds what one hour's injections, by place, give to each constraint. */
    public void inject(int hour, double[] injectedMw, double[] supplied) {
        for (int place = 0; place < injectedMw.length; place++) {
            if (injectedMw[place] != 0) {
                supplied[balanceRow(island(place), hour)] += injectedMw[place];
                if (sourceIsland(place) >= 0) {
                    supplied[balanceRow(sourceIsland(place), hour)] -= injectedMw[place];
                }
                for (int row = firstFlowRow[hour]; row < firstFlowRow[hour + 1]; row++) {
                    supplied[row] += relief[row][place] * injectedMw[place];
                }
            }
        }
    }
}
