package cems.study.internal.report;

import static tech.tablesaw.aggregate.AggregateFunctions.count;
import static tech.tablesaw.aggregate.AggregateFunctions.max;
import static tech.tablesaw.aggregate.AggregateFunctions.sum;

import cems.model.Corridor;
import cems.model.FlowLimit;
import cems.model.Line;
import cems.model.Link;
import cems.model.Network;
import cems.model.Prices;
import cems.model.ShadowPrice;
import cems.study.internal.page.Figures;
import cems.study.internal.page.Grid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** The limits of a network that bind in any hour, ranked by their congestion rent: shadow price times limit. */
public final class CostlyLimits {
    private record Limit(
            String line, String direction, String outage, double hours, double rent, double perMw, double peak) {}

    private final Network network;
    private final List<Limit> limits = new ArrayList<>();
    private final double[] hourlyRent;

    public CostlyLimits(Network network, Prices prices) {
        this.network = network;
        hourlyRent = new double[prices.network().size()];
        IntColumn lines = IntColumn.create("line");
        IntColumn outages = IntColumn.create("outage");
        IntColumn signs = IntColumn.create("sign");
        DoubleColumn shadow = DoubleColumn.create("price");
        DoubleColumn rents = DoubleColumn.create("rent");
        for (int hour = 0; hour < hourlyRent.length; hour++) {
            for (ShadowPrice price : prices.network().get(hour).shadowPrices()) {
                double rent = Math.abs(price.perMwh()) * limitMw(price, hour);
                lines.append(network.corridor(price.corridor()));
                outages.append(network.corridor(price.outage()));
                signs.append(price.perMwh() > 0 ? 1 : -1);
                shadow.append(Math.abs(price.perMwh()));
                rents.append(rent);
                hourlyRent[hour] += rent;
            }
        }
        if (!lines.isEmpty()) {
            Table.create(lines, outages, signs, shadow, rents)
                    .summarize("price", "rent", count, sum, max)
                    .by("line", "outage", "sign")
                    .forEach(row -> limits.add(limit(row)));
        }
        limits.sort(
                Comparator.comparingDouble((Limit each) -> -each.rent()).thenComparingDouble(each -> -each.perMw()));
    }

    /** How many limits bind, and which costs most. */
    public String sentence() {
        if (limits.isEmpty()) {
            return "No limit of the network binds.";
        }
        Limit first = limits.get(0);
        return "Congestion rent is "
                + Figures.dollars(limits.stream().mapToDouble(Limit::rent).sum(), 0) + " on "
                + Figures.count(limits.size(), "limit") + ". The costliest limit is on " + first.line() + " ("
                + first.direction() + ")"
                + (first.outage().isEmpty() ? "" : " after the loss of " + first.outage()) + ", which binds in "
                + Figures.count((long) first.hours(), "hour") + ".";
    }

    boolean isEmpty() {
        return limits.isEmpty();
    }

    /** The first hour with the most rent. */
    int worstHour() {
        int worst = 0;
        for (int hour = 1; hour < hourlyRent.length; hour++) {
            worst = hourlyRent[hour] > hourlyRent[worst] ? hour : worst;
        }
        return worst;
    }

    Grid<?> table() {
        return new Grid<>("limits", limits)
                .text("Line", Limit::line)
                .text("Direction", Limit::direction)
                .text("After the loss of", Limit::outage)
                .number("Hours binding", 0, Limit::hours)
                .number("Congestion rent ($)", 0, Limit::rent)
                .number("Saved by one more MW ($)", 2, Limit::perMw)
                .number("Highest shadow price ($/MWh)", 2, Limit::peak);
    }

    /** 0 where the price is that of no stated limit, as for a link that carries all the demand. */
    private double limitMw(ShadowPrice price, int hour) {
        Corridor corridor = network.corridors().get(network.corridor(price.corridor()));
        FlowLimit limit =
                corridor instanceof Line line && !price.outage().isEmpty() ? line.emergencyLimit() : corridor.limit();
        double mw = price.perMwh() > 0 ? limit.forwardMw(hour) : limit.backwardMw(hour);
        return Double.isFinite(mw) ? mw : 0;
    }

    private Limit limit(Row row) {
        Corridor corridor = network.corridors().get(row.getInt("line"));
        List<String> ends = ends(corridor);
        boolean forward = row.getInt("sign") > 0;
        int lost = row.getInt("outage");
        String plain = forward ? "forwards" : "backwards";
        return new Limit(
                corridor.id(),
                ends.isEmpty() ? plain : ends.get(forward ? 0 : 1) + " to " + ends.get(forward ? 1 : 0),
                lost < 0 ? "" : network.lines().get(lost).id(),
                row.getNumber("Count [price]"),
                row.getNumber("Sum [rent]"),
                row.getNumber("Sum [price]"),
                row.getNumber("Max [price]"));
    }

    /** The buses from and to which a corridor leads. An interface has none. */
    static List<String> ends(Corridor corridor) {
        if (corridor instanceof Line line) {
            return List.of(line.from(), line.to());
        }
        return corridor instanceof Link link ? List.of(link.from(), link.to()) : List.of();
    }
}
