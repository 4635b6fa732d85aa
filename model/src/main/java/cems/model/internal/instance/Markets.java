package cems.model.internal.instance;

import cems.model.Case;
import cems.model.Pollutant;
import cems.model.Renewable;
import cems.model.internal.lp.Name;
import java.util.ArrayList;
import java.util.List;

/** Builds a case's coupling rows: the balances by hour, then any reserves by hour, then any caps. */
final class Markets {
    private Markets() {}

    static List<Market> of(Case problem, boolean reserve, List<Pollutant> capped, double violationPrice) {
        List<Market> markets = new ArrayList<>();
        double capacity = problem.units().stream()
                .mapToDouble(unit -> unit.startupProfileMw().stream().reduce(unit.maxMw(), Math::max))
                .sum();
        for (int t = 0; t < problem.hours(); t++) {
            markets.add(balance(problem, t, capacity, violationPrice));
        }
        Offer unused = new Offer(Offer.Kind.UNUSED, 0, 0, Double.NEGATIVE_INFINITY, 0);
        for (int t = 0; reserve && t < problem.hours(); t++) {
            Offer shortfall = new Offer(
                    Offer.Kind.RESERVE_SHORTFALL, 0, problem.reserveShortfallPricePerMwh(), 0, problem.reserveMw(t));
            markets.add(Market.of(
                    new Name("reserve", "", t), problem.reserveMw(t), List.of(unused, shortfall), violationPrice));
        }
        for (Pollutant pollutant : capped) {
            markets.add(Market.of(
                    new Name("cap", pollutant.name(), -1),
                    -problem.emissionCap(pollutant),
                    List.of(unused),
                    violationPrice));
        }
        return List.copyOf(markets);
    }

    /** Equations 16 to 18. */
    private static Market balance(Case problem, int t, double capacity, double violationPrice) {
        List<Offer> offers = new ArrayList<>();
        double need = problem.demandMw(t);
        // Spill comes first, so that at a tie in price wind is curtailed before fuel is thrown away.
        offers.add(new Offer(Offer.Kind.SPILLED, 0, -problem.spillPricePerMwh(), -capacity, 0));
        for (int i = 0; i < problem.renewables().size(); i++) {
            Renewable source = problem.renewables().get(i);
            need -= source.availableMw(t);
            offers.add(new Offer(
                    Offer.Kind.CURTAILED, i, source.bidPerMwh(), source.minimumMw(t) - source.availableMw(t), 0));
        }
        offers.add(
                new Offer(Offer.Kind.UNSERVED, 0, problem.unservedPricePerMwh(), 0, Math.max(0, problem.demandMw(t))));
        return Market.of(new Name("balance", "", t), need, offers, violationPrice);
    }
}
