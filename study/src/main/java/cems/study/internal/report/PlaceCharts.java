package cems.study.internal.report;

import cems.model.Bus;
import cems.model.Case;
import cems.model.Corridor;
import cems.model.Flows;
import cems.model.Network;
import cems.model.Prices;
import cems.model.Schedule;
import cems.study.internal.page.Axis;
import cems.study.internal.page.Figures;
import cems.study.internal.page.Grid;
import cems.study.internal.page.NetworkMap;
import cems.study.internal.page.Packed;
import cems.study.internal.page.Page;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The part of a solve's report that goes by place: the map, the limits that cost most, and the zones. */
record PlaceCharts(Case problem, Network network, Schedule schedule, Flows flows, Optional<Prices> prices) {
    private record Zone(String name, List<Integer> buses) {}

    void addTo(Page page) {
        Optional<CostlyLimits> limits = prices.map(known -> new CostlyLimits(network, known));
        page.heading("The network")
                .paragraph(size() + limits.map(known -> " " + known.sentence()).orElse(""));
        double[][] curtailed = new ByPlace(problem, schedule).curtailedMw();
        long unplaced =
                network.buses().stream().filter(bus -> bus.latitude().isEmpty()).count();
        if (unplaced == problem.buses()) {
            page.paragraph("There is no map, since no bus has a latitude and longitude.");
        } else {
            page.figure(
                    map(limits.map(CostlyLimits::worstHour).orElse(0), curtailed),
                    "It opens on the hour with the most congestion rent. A line may bind below its limit, where the"
                            + " loss of another would overload it. The numbers are in bus-hours.csv and flows.csv."
                            + (unplaced == 0 ? "" : " Buses left off for lack of coordinates: " + unplaced + "."));
        }
        limits.filter(known -> !known.isEmpty())
                .ifPresent(known -> page.heading("The limits that cost most")
                        .paragraph(
                                "Congestion rent is a limit's shadow price times the limit, over all hours. Like all prices"
                                        + " here, both hold with the commitment fixed.")
                        .tableWithCsv(known.table()));
        zones(page, curtailed);
    }

    private String size() {
        List<String> parts = Stream.of(
                        Figures.count(network.lines().size(), "line"),
                        Figures.count(network.links().size(), "link"),
                        Figures.count(network.interfaces().size(), "interface"))
                .filter(part -> !part.startsWith("0"))
                .toList();
        return "The case has " + Figures.whole(problem.buses()) + (problem.buses() == 1 ? " bus" : " buses")
                + (parts.isEmpty() ? "." : ", with " + String.join(" and ", parts) + ".")
                + (network.outages().isEmpty()
                        ? ""
                        : " It is secured against "
                                + Figures.count(network.outages().size(), "line outage") + ".");
    }

    private NetworkMap map(int openingHour, double[][] curtailed) {
        NetworkMap map =
                new NetworkMap("map", "Prices, flows and curtailment", Axis.hours(problem.time(0)), openingHour);
        Map<String, Integer> numbers = new HashMap<>();
        IntStream.range(0, problem.buses()).forEach(index -> {
            Bus bus = network.buses().get(index);
            bus.latitude()
                    .ifPresent(latitude -> numbers.put(
                            bus.id(),
                            map.bus(
                                    bus.zone().isEmpty() ? bus.id() : bus.id() + " (" + bus.zone() + ")",
                                    latitude,
                                    bus.longitude().orElseThrow(),
                                    packed(2, hour -> price(index, hour)),
                                    packed(1, hour -> curtailed[index][hour]))));
        });
        Optional<double[][]> shadow = prices.map(new ByPlace(problem, schedule)::shadowPrices);
        IntStream.range(0, network.lines().size() + network.links().size()).forEach(index -> {
            Corridor line = network.corridors().get(index);
            Integer from = numbers.get(CostlyLimits.ends(line).get(0));
            Integer to = numbers.get(CostlyLimits.ends(line).get(1));
            if (from != null && to != null) {
                map.line(
                        line.id(),
                        from,
                        to,
                        packed(0, hour -> flows.mw(index, hour)),
                        packed(0, hour -> loadingPercent(line, flows.mw(index, hour), hour)),
                        packed(2, hour -> shadow.isEmpty() ? 0 : shadow.get()[index][hour]));
            }
        });
        return map;
    }

    private static double loadingPercent(Corridor line, double mw, int hour) {
        double limit = mw >= 0 ? line.limit().forwardMw(hour) : line.limit().backwardMw(hour);
        return Double.isInfinite(limit) ? Double.NaN : limit > 0 ? 100 * Math.abs(mw) / limit : 100;
    }

    /** By zone if the buses have any, or else by bus. */
    private void zones(Page page, double[][] curtailed) {
        boolean zoned = network.buses().stream().anyMatch(bus -> !bus.zone().isEmpty());
        List<Zone> zones = IntStream.range(0, problem.buses())
                .boxed()
                .collect(Collectors.groupingBy(
                        bus -> zoned
                                ? network.buses().get(bus).zone()
                                : network.buses().get(bus).id(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .map(zone -> new Zone(zone.getKey(), zone.getValue()))
                .toList();
        double[][] generation = new ByPlace(problem, schedule).generationMw();
        page.heading(zoned ? "Zones" : "Buses")
                .tableWithCsv(new Grid<>("zones", zones)
                        .text(zoned ? "Zone" : "Bus", Zone::name)
                        .number(
                                "Mean price ($/MWh)",
                                2,
                                zone -> sum(zone, this::price) / zone.buses().size() / problem.hours())
                        .number("Demand (MWh)", 0, zone -> sum(zone, problem::demandMw))
                        .number("Generation (MWh)", 0, zone -> sum(zone, (bus, hour) -> generation[bus][hour]))
                        .number("Curtailed (MWh)", 0, zone -> sum(zone, (bus, hour) -> curtailed[bus][hour]))
                        .number("Unserved (MWh)", 0, zone -> sum(zone, schedule::unservedMw)));
    }

    private double sum(Zone zone, HourlyAmount amount) {
        return zone.buses().stream()
                .flatMapToDouble(bus -> IntStream.range(0, problem.hours()).mapToDouble(hour -> amount.at(bus, hour)))
                .sum();
    }

    private double price(int bus, int hour) {
        return prices.isEmpty() ? Double.NaN : prices.get().busPerMwh(bus, hour);
    }

    private Packed packed(int decimals, IntToDoubleFunction value) {
        Packed column = new Packed(1, 1 + decimals);
        IntStream.range(0, problem.hours()).mapToDouble(value).forEach(column::add);
        return column;
    }
}
