package cems.study.internal.grid;

import cems.model.Bus;
import cems.model.Case;
import cems.model.Network;
import cems.model.Unit;
import cems.study.internal.page.Axis;
import cems.study.internal.page.Figures;
import cems.study.internal.page.Grid;
import cems.study.internal.page.Page;
import cems.study.internal.page.Palette;
import cems.study.internal.page.Plot;
import cems.study.internal.page.Trace;
import cems.study.internal.page.Trace.Mark;
import cems.study.internal.page.Values;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tech.tablesaw.api.Table;

/** The part of a grid's report that shows where its plants and its load were put. */
record NetworkSection(Case problem, Network network, Table plants) {
    void addTo(Page page) {
        Table placed = plants.where(plants.doubleColumn("fleet_mw").isPositive());
        page.heading("Network")
                .paragraph("The network has " + Figures.whole(network.buses().size()) + " buses and "
                        + Figures.count(network.lines().size(), "line") + ". The fleet's plants lie "
                        + Figures.whole(placed.doubleColumn("km_to_bus").mean()) + " km from their buses on average,"
                        + " and "
                        + Figures.whole(placed.doubleColumn("km_to_bus").max()) + " km at most.")
                .figure(map(), "Each plant is put at the bus that is nearest to it.")
                .table(zones());
    }

    private Plot map() {
        List<Bus> buses = network.buses().stream()
                .filter(bus -> bus.latitude().isPresent())
                .toList();
        return new Plot(
                        "sites",
                        "Plants and buses",
                        Axis.of("Longitude").tight(),
                        Axis.of("Latitude").tight())
                .height(640)
                .add(Trace.of(
                                Mark.POINTS,
                                "bus",
                                Palette.GREY,
                                Values.of(buses, bus -> bus.longitude().orElseThrow()),
                                Values.of(buses, bus -> bus.latitude().orElseThrow()))
                        .labels(buses.stream().map(Bus::id).toList()))
                .add(sites("fleet", Palette.VERMILION, "fleet_mw"))
                .add(sites("wind", Palette.GREEN, "wind_mw"))
                .add(sites("large and not scheduled", Palette.PURPLE, "unscheduled_mw"));
    }

    private Trace sites(String name, String colour, String size) {
        Table own = plants.where(plants.doubleColumn(size).isPositive());
        return Trace.of(
                        Mark.POINTS,
                        name,
                        colour,
                        Values.of(own.doubleColumn("longitude").asDoubleArray()),
                        Values.of(own.doubleColumn("latitude").asDoubleArray()))
                .labels(own.stringColumn("name").asList());
    }

    private Grid<List<Bus>> zones() {
        List<List<Bus>> zones = List.copyOf(network.buses().stream()
                .collect(Collectors.groupingBy(Bus::zone, TreeMap::new, Collectors.toList()))
                .values());
        return new Grid<>("zones", zones)
                .text("Zone", buses -> buses.get(0).zone())
                .number("Buses", 0, List::size)
                .number(
                        "Fleet (MW)",
                        0,
                        buses -> problem.units().stream()
                                .filter(unit -> in(buses).test(unit.bus()))
                                .mapToDouble(Unit::maxMw)
                                .sum())
                .number(
                        "Mean on offer from wind and the like (MW)",
                        0,
                        buses -> problem.renewables().stream()
                                .filter(source -> in(buses).test(source.bus()))
                                .mapToDouble(source -> mean(source::availableMw))
                                .sum())
                .number(
                        "Mean demand, less large unscheduled plants (MW)",
                        0,
                        buses -> buses.stream()
                                .mapToInt(bus -> network.bus(bus.id()))
                                .mapToDouble(bus -> mean(hour -> problem.demandMw(bus, hour)))
                                .sum());
    }

    private static Predicate<String> in(List<Bus> buses) {
        return id -> buses.stream().anyMatch(bus -> bus.id().equals(id));
    }

    private double mean(IntToDoubleFunction hourly) {
        return IntStream.range(0, problem.hours()).mapToDouble(hourly).average().orElseThrow();
    }
}
