package cems.study.internal.results;

import cems.ingest.TableOptions;
import cems.ingest.internal.table.NamedRow;
import cems.model.Bus;
import cems.model.Case;
import cems.model.Corridor;
import cems.model.Flows;
import cems.model.Network;
import cems.model.NetworkPrices;
import cems.model.Prices;
import cems.model.Schedule;
import cems.model.ShadowPrice;
import cems.study.internal.report.ByPlace;
import cems.study.internal.results.HourlyRows.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The tables of a result that go by bus and by line. */
record NetworkTables(Case problem, Network network) {
    static final String BUSES = "bus-hours.csv";
    static final String FLOWS = "flows.csv";
    static final String SHADOW_PRICES = "shadow-prices.csv";
    private static final String PRICE = "price_per_mwh";
    private static final List<String> SHADOW_COLUMNS = List.of("time", "line", "outage", "shadow_price_per_mwh");

    /** For a case that has a network. */
    NetworkTables(Case problem) {
        this(problem, problem.network().orElseThrow());
    }

    /** Writes the two tables that follow from a schedule and its prices. */
    void write(Path folder, Schedule schedule, Flows flows, Optional<Prices> prices) throws IOException {
        ByPlace places = new ByPlace(problem, schedule);
        double[][] generation = places.generationMw();
        double[][] curtailed = places.curtailedMw();
        Prices known = prices.orElse(null);
        new HourlyColumns(problem, "bus", buses())
                .column(PRICE, (bus, hour) -> known == null ? Double.NaN : known.busPerMwh(bus, hour))
                .hourly(
                        "energy_per_mwh",
                        hour -> known == null
                                ? Double.NaN
                                : known.energyPerMwh().get(hour))
                .column(
                        "congestion_per_mwh",
                        (bus, hour) -> known == null ? Double.NaN : known.congestionPerMwh(bus, hour))
                .column("demand_mw", problem::demandMw)
                .column("generation_mw", (bus, hour) -> generation[bus][hour])
                .column("curtailed_mw", (bus, hour) -> curtailed[bus][hour])
                .column("unserved_mw", schedule::unservedMw)
                .column("spilled_mw", schedule::spilledMw)
                .write(folder.resolve(BUSES));
        double[][] shadow = prices.map(places::shadowPrices).orElse(null);
        List<Corridor> all = network.corridors();
        new HourlyColumns(problem, "line", corridors())
                .column("mw", flows::mw)
                .column("limit_mw", (line, hour) -> all.get(line).limit().forwardMw(hour))
                .column(
                        "reverse_limit_mw",
                        (line, hour) -> all.get(line).limit().backwardMw(hour))
                .column("overflow_mw", flows::overflowMw)
                .column("shadow_price_per_mwh", (line, hour) -> shadow == null ? Double.NaN : shadow[line][hour])
                .write(folder.resolve(FLOWS));
    }

    /** Reads the decisions that only a network has: where demand is shed and output spilled, and what links carry. */
    void read(Path folder, HourlyRows rows, Schedule.Builder schedule) {
        Layout slack = new Layout(List.of("bus", "unserved_mw", "spilled_mw"), List.of());
        rows.read(
                folder.resolve(BUSES),
                slack,
                buses(),
                (row, bus, hour) -> schedule.unservedMw(bus, hour, row.number("unserved_mw"))
                        .spilledMw(bus, hour, row.number("spilled_mw")));
        if (!network.links().isEmpty()) {
            rows.read(
                    folder.resolve(FLOWS),
                    new Layout(List.of("line", "mw"), List.of()),
                    corridors(),
                    (row, line, hour) -> {
                        int link = line - network.lines().size();
                        if (link >= 0 && link < network.links().size()) {
                            schedule.linkMw(link, hour, row.number("mw"));
                        }
                    });
        }
    }

    void writeBusPrices(Path file, Prices prices) throws IOException {
        new HourlyColumns(problem, "bus", buses())
                .column(PRICE, prices::busPerMwh)
                .write(file);
    }

    /** A row for each limit that binds, in each hour in which it does. */
    void writeShadowPrices(Path file, Prices prices) throws IOException {
        try (HourlyCsv csv = new HourlyCsv(file, SHADOW_COLUMNS)) {
            for (int hour = 0; hour < problem.hours(); hour++) {
                for (ShadowPrice price : prices.network().get(hour).shadowPrices()) {
                    csv.put(HourlyCsv.time(problem, hour))
                            .put(HourlyCsv.text(price.corridor()))
                            .put(HourlyCsv.text(price.outage()))
                            .number(price.perMwh());
                }
            }
        }
    }

    /** Each hour's prices, or none if a file is absent or a bus has no price. */
    List<NetworkPrices> readPrices(Path busFile, Path shadowFile, HourlyRows rows, TableOptions options) {
        if (!Files.exists(busFile) || !Files.exists(shadowFile)) {
            return List.of();
        }
        Double[][] atBus = new Double[problem.hours()][problem.buses()];
        rows.read(
                busFile,
                new Layout(List.of("bus"), List.of(PRICE)),
                buses(),
                (row, bus, hour) -> atBus[hour][bus] = row.has(PRICE) ? row.number(PRICE) : null);
        if (Arrays.stream(atBus).anyMatch(hour -> Arrays.asList(hour).contains(null))) {
            return List.of();
        }
        List<List<ShadowPrice>> binding = IntStream.range(0, problem.hours())
                .<List<ShadowPrice>>mapToObj(hour -> new ArrayList<>())
                .toList();
        NamedRow.forEach(shadowFile, options, SHADOW_COLUMNS, List.of(), notice -> {}, row -> {
            if (network.corridor(row.text("line")) < 0) {
                rows.stranger(row, "line");
            } else {
                binding.get(rows.hour(row))
                        .add(new ShadowPrice(row.text("line"), row.text("outage"), row.number("shadow_price_per_mwh")));
            }
        });
        return IntStream.range(0, problem.hours())
                .mapToObj(hour -> new NetworkPrices(List.of(atBus[hour]), binding.get(hour)))
                .toList();
    }

    private List<String> buses() {
        return network.buses().stream().map(Bus::id).toList();
    }

    private List<String> corridors() {
        return network.corridors().stream().map(Corridor::id).toList();
    }
}
