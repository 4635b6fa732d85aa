package cems.study.internal.exchange;

import cems.model.Case;
import cems.model.Corridor;
import cems.model.Emissions;
import cems.model.Hydro;
import cems.model.InitialState;
import cems.model.Line;
import cems.model.Network;
import cems.model.Pollutant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists what a case has and a format cannot hold, each with what is written in its place. */
public final class Losses {
    private static final String STATE_FROM_SCHEDULE =
            "Each begins so that the best schedule that cems finds can follow, or else on at QMIN.";

    private final Case problem;
    private final List<String> lines = new ArrayList<>();

    private Losses(Case problem) {
        this.problem = problem;
        units(
                costs -> costs.unit().startupProfileMw().stream().anyMatch(mw -> mw > 0),
                "start-up profiles",
                "Their hours are added to the minimum down time, and their output is lost.");
        units(
                costs -> costs.unit().initialState() instanceof InitialState.Starting,
                "a start-up under way",
                "Each is off, and may be on when that start would end if it pays for it again.");
        units(
                costs -> !costs.unit().mustRun() && costs.anyHour(hour -> problem.mustRun(costs.index(), hour)),
                "must-run hours",
                "They are left out.");
        units(
                costs -> !costs.unit().emissionsPerMmbtu().equals(Emissions.NONE),
                "fuel and emissions",
                "Costs are in dollars, priced emissions included.");
        add(
                Arrays.stream(Pollutant.values())
                        .anyMatch(pollutant -> Double.isFinite(problem.emissionCap(pollutant))),
                "emission caps. They are left out.");
    }

    public static List<String> ofPglib(Case problem) {
        Losses losses = new Losses(problem);
        losses.units(costs -> Handover.hasOpenOutput(costs.unit()), "an open initial state", STATE_FROM_SCHEDULE);
        losses.units(
                costs -> costs.unit().initialState() instanceof InitialState.Off off
                        && Handover.hoursOff(costs.unit(), off) != off.hours()
                        && hasColderStarts(costs),
                "both how long a unit has been off and how soon it can be on",
                "The second is kept, so its first start may be charged as a warmer or colder one.");
        losses.units(
                costs -> costs.anyHour(hour ->
                        problem.maxMw(costs.index(), hour) < costs.unit().maxMw()),
                "outages and derates",
                "They are left out.");
        losses.units(
                costs -> costs.unit().shutdownCost() > 0,
                "shut-down costs",
                "Each is added to the cost of the start before it.");
        losses.units(DollarCosts::fuelPriceVaries, "fuel prices that vary", "Costs are at the mean price.");
        losses.add(
                losses.hasBids(),
                "the bids of renewables. Curtailment is free; --wind-bid gives all of them one bid again.");
        losses.add(
                Double.isFinite(problem.unservedPricePerMwh()),
                "unserved energy. All demand must be met; --unserved-price allows it again.");
        losses.add(
                Double.isFinite(problem.spillPricePerMwh()),
                "spilling. It is forbidden; --spill-price allows it again.");
        losses.add(
                losses.hasReserve() && Double.isFinite(problem.reserveShortfallPricePerMwh()),
                "a reserve shortfall. All reserve must be held; --reserve-shortfall-price allows one again.");
        losses.add(!problem.storage().isEmpty(), "storage. It is left out; --storage adds it again.");
        losses.named(
                problem.hydro().stream()
                        .filter(plant ->
                                !plant.budgets().isEmpty() || plant.reservoir().capacityMwh() > 0)
                        .map(Hydro::id),
                "water that is kept for later",
                "The inflow is offered as it comes, and a budget evenly over its period.");
        losses.add(problem.network().isPresent(), "the network. Everything is at one bus.");
        return losses.lines;
    }

    public static List<String> ofPypsa(Case problem) {
        Losses losses = new Losses(problem);
        losses.units(
                costs -> Handover.mayReturnEarly(costs.unit()),
                "a free initial state beside a minimum down time",
                STATE_FROM_SCHEDULE);
        losses.units(
                costs -> !costs.bendsMw().isEmpty() && costs.fuelPriceVaries(),
                "piecewise costs that vary by the hour",
                "Each is the straight line from QMIN to QMAX.");
        losses.units(Losses::hasColderStarts, "colder starts", "Each start costs what the warmest does.");
        losses.units(
                DollarCosts::fuelPriceVaries,
                "start costs that vary with the fuel price",
                "They are at the mean price.");
        losses.units(
                costs -> costs.anyHour(hour -> problem.onOutage(costs.index(), hour)),
                "trips",
                "A unit ramps down and serves its minimum up time before an outage.");
        losses.units(
                costs -> costs.unit().mustRun(),
                "the no-load and start costs of must-run units",
                "These units are not committable.");
        losses.add(
                losses.hasBids(),
                "the curtailment penalty. A bid is a marginal cost, so the objective is ours plus bid times available energy.");
        losses.add(losses.hasReserve(), "spinning reserve. It is left out.");
        losses.add(
                Double.isFinite(problem.spillPricePerMwh()), "that only thermal output is spilled. Any output may be.");
        losses.add(
                !problem.storage().isEmpty(),
                "that storage never charges and discharges at once. At negative prices it may.");
        losses.add(
                problem.storage().stream()
                        .anyMatch(plant -> plant.finalMinMwh() < plant.finalMaxMwh()
                                && (plant.finalMinMwh() > 0 || plant.finalMaxMwh() < plant.energyMwh())),
                "a range for the last state of charge. It is fixed at the range's lower end.");
        problem.network().ifPresent(losses::addNetworkForPypsa);
        return losses.lines;
    }

    private void addNetworkForPypsa(Network network) {
        named(
                network.lines().stream()
                        .filter(line -> IntStream.range(0, problem.hours())
                                .anyMatch(hour -> line.limit().forwardMw(hour)
                                        != line.limit().backwardMw(hour)))
                        .map(Line::id),
                "lines whose limit depends on the direction",
                "The tighter one holds both ways.");
        named(
                Stream.<Corridor>concat(network.lines().stream(), network.links().stream())
                        .filter(each -> each.limit().isLimited() && Double.isFinite(each.overflowPricePerMwh()))
                        .map(Corridor::id),
                "a price for exceeding a limit",
                "The limits must hold.");
        named(network.interfaces().stream().map(Corridor::id), "interfaces", "They are left out.");
        named(
                network.outages().stream().map(line -> network.lines().get(line).id()),
                "line outages and emergency limits",
                "They are left out. PyPSA's optimize_security_constrained takes outages, at the normal limits.");
    }

    private static boolean hasColderStarts(DollarCosts costs) {
        return costs.start(Integer.MAX_VALUE) > costs.start(costs.unit().minDownHours());
    }

    private boolean hasBids() {
        return problem.renewables().stream().anyMatch(source -> source.bidPerMwh() != 0);
    }

    private boolean hasReserve() {
        return IntStream.range(0, problem.hours()).anyMatch(hour -> problem.reserveMw(hour) > 0);
    }

    private void units(Predicate<DollarCosts> has, String what, String instead) {
        named(
                IntStream.range(0, problem.units().size())
                        .mapToObj(index -> new DollarCosts(problem, index))
                        .filter(has)
                        .map(costs -> costs.unit().id()),
                what,
                instead);
    }

    private void named(Stream<String> which, String what, String instead) {
        List<String> ids = which.toList();
        if (!ids.isEmpty()) {
            lines.add(what + " (" + ids.get(0) + (ids.size() > 1 ? " and " + (ids.size() - 1) + " more" : "") + "). "
                    + instead);
        }
    }

    private void add(boolean lost, String line) {
        if (lost) {
            lines.add(line);
        }
    }
}
