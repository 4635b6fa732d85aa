package cems.study.internal.rts;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.ingest.internal.table.CellText;
import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.NamedRow;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Table;
import cems.model.Case;
import cems.model.InitialState;
import cems.model.Renewable;
import cems.model.ReserveRule;
import cems.model.Storage;
import cems.model.Unit;
import cems.study.internal.exchange.LeftOut;
import cems.study.internal.rts.RtsNetwork.Load;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A folder in the layout of RTS-GMLC, which Prescient reads too: its forecasts, or what then happened. */
public final class RtsCase {
    /** The layout has no such price. This is the one that Prescient takes by default. */
    private static final double UNSERVED_PRICE = 10_000;

    private static final Set<String> CURTAILABLE = Set.of("WIND", "PV", "RTPV", "HYDRO", "ROR");
    private static final List<String> TABLES = List.of(
            "bus",
            "branch",
            "dc_branch",
            "gen",
            "storage",
            "reserves",
            "initial_status",
            "simulation_objects",
            "timeseries_pointers");

    private final Path folder;
    private final TableOptions options;
    private final LeftOut leftOut = new LeftOut();
    private final RtsNetwork network;
    private final RtsSeries series;
    private final List<Unit> units = new ArrayList<>();
    private final List<Storage> storage = new ArrayList<>();
    private final Map<String, Renewable> sources = new LinkedHashMap<>();
    private final Map<String, NamedRow> reservoirs = new HashMap<>();
    private final Map<String, InitialState> initial = new HashMap<>();

    private RtsCase(Path folder, boolean actual, TableOptions options) {
        this.folder = folder;
        this.options = options;
        network = RtsNetwork.read(folder, options, options.notices());
        series = new RtsSeries(folder, actual, options, leftOut);
    }

    /** With {@code actual}, the series are those of real time. */
    public static Case read(Path path, boolean actual, TableOptions options) {
        RtsCase reader = new RtsCase(RtsNetwork.tablesIn(path).orElse(path), actual, options);
        Case problem = reader.read();
        reader.leftOut.tell(path, options.notices());
        return problem;
    }

    /** Every file that is read. */
    public static List<Path> files(Path path, TableOptions options) {
        Path folder = RtsNetwork.tablesIn(path).orElse(path);
        Set<Path> files = new LinkedHashSet<>();
        TABLES.forEach(name -> files.add(folder.resolve(name + ".csv")));
        RtsSeries.forEachPointer(folder, options.withNotices(notice -> {}), (row, file) -> files.add(file));
        return files.stream().filter(Files::isRegularFile).toList();
    }

    private Case read() {
        forEach(
                "storage",
                List.of("GEN UID", "Storage"),
                List.of("Max Volume GWh", "Initial Volume GWh", "position"),
                row -> {
                    if (!row.text("position").equalsIgnoreCase("tail")) {
                        reservoirs.put(row.text("GEN UID"), row);
                    }
                });
        readInitialStatus(folder.resolve("initial_status.csv"));
        NamedRow.forEach(
                folder.resolve("gen.csv"),
                options,
                List.of("GEN UID", "Bus ID", "Unit Type"),
                Stream.concat(
                                Stream.of("PMax MW", "PMin MW", "Pump Load MW", "Storage Roundtrip Efficiency"),
                                RtsThermal.columns())
                        .toList(),
                this::noticeOfWords,
                this::addGenerator);
        initial.keySet().stream()
                .sorted()
                .forEach(id -> leftOut.add("the initial status of what is no thermal unit", id));
        Case.Builder problem = Case.builder(series.start(), new double[series.hours()])
                .units(units)
                .storage(storage)
                .renewables(List.copyOf(sources.values()))
                .unservedPrice(UNSERVED_PRICE)
                .reserve(reserveMw(), ReserveRule.shortfallPrice(UNSERVED_PRICE))
                .network(network.network(), demandMw());
        series.listUnused();
        return network.draft().build(problem);
    }

    /** The layout has many columns that cems has no use for, and which are no slips for those that it has. */
    private void noticeOfWords(String notice) {
        if (!notice.contains("If it is meant to be")) {
            options.notices().accept(notice);
        }
    }

    private void forEach(String table, List<String> required, List<String> optional, Consumer<NamedRow> reader) {
        Path file = folder.resolve(table + ".csv");
        if (Files.exists(file)) {
            NamedRow.forEach(file, options, required, optional, this::noticeOfWords, reader);
        }
    }

    /** Prescient's file has a column for each unit: its hours on or off, and below that its output. */
    private void readInitialStatus(Path file) {
        if (Files.exists(file)) {
            try (Table table = Table.open(file, options, header -> true)) {
                List<Row> rows = table.readAll(row -> true);
                for (Column unit : rows.isEmpty() ? List.<Column>of() : table.columns()) {
                    int hours = (int) rows.get(0).number(unit);
                    OptionalDouble mw = rows.stream()
                            .skip(1)
                            .limit(1)
                            .filter(row -> !row.isBlank(unit))
                            .mapToDouble(row -> row.number(unit))
                            .findFirst();
                    initial.put(unit.name(), hours > 0 ? new InitialState.On(hours, mw) : new InitialState.Off(-hours));
                }
            }
        }
    }

    private void addGenerator(NamedRow row) {
        String id = row.text("GEN UID");
        String type = row.text("Unit Type").toUpperCase(Locale.ROOT);
        String bus = network.bus(row, "Bus ID");
        if (CURTAILABLE.contains(type)) {
            double[] most =
                    series.find("Generator", "PMax MW", id).orElseGet(() -> series.constant(row.amount("PMax MW")));
            double[] least = series.find("Generator", "PMin MW", id)
                    .orElseGet(() -> series.constant(row.amountOr("PMin MW", 0)));
            add(new Renewable(type.equals("WIND") ? Renewable.WIND : id, most, least, 0).atBus(bus));
        } else if (type.equals("CSP")) {
            leftOut.add("the store and the minimum of concentrating solar, whose inflow is offered as it comes", id);
            NamedRow store = reservoirs.get(id);
            series.find("Generator", "Natural_Inflow", id, store == null ? id : store.text("Storage"))
                    .map(inflow -> Arrays.stream(inflow)
                            .map(mw -> Math.min(mw, row.amount("PMax MW")))
                            .toArray())
                    .ifPresent(mw -> add(new Renewable(id, mw, 0).atBus(bus)));
        } else if (type.equals("STORAGE")) {
            storage.add(battery(row).atBus(bus));
        } else if (row.amount("PMax MW") == 0) {
            leftOut.add("generators that make no real power", id);
        } else {
            units.add(RtsThermal.read(row, leftOut)
                    .bus(bus)
                    .initialState(Objects.requireNonNullElse(initial.remove(id), new InitialState.Free()))
                    .build());
        }
    }

    /** The wind farms of one bus are one source. */
    private void add(Renewable source) {
        sources.merge(
                source.id(),
                source,
                (one, other) -> new Renewable(
                                one.name(),
                                IntStream.range(0, series.hours())
                                        .mapToDouble(hour -> one.availableMw(hour) + other.availableMw(hour))
                                        .toArray(),
                                IntStream.range(0, series.hours())
                                        .mapToDouble(hour -> one.minimumMw(hour) + other.minimumMw(hour))
                                        .toArray(),
                                0)
                        .atBus(one.bus()));
    }

    /** It must end as full as it began. */
    private Storage battery(NamedRow row) {
        NamedRow store = reservoirs.get(row.text("GEN UID"));
        if (store == null) {
            throw row.bad("GEN UID", "but storage.csv has no row for this storage", "Add one with its volume");
        }
        double energy = 1000 * store.amount("Max Volume GWh");
        double first = 1000 * store.amountOr("Initial Volume GWh", 0);
        double efficiency = Math.sqrt(row.amountOr("Storage Roundtrip Efficiency", 100) / 100);
        return new Storage(
                row.text("GEN UID"),
                row.amountOr("Pump Load MW", row.amount("PMax MW")),
                row.amount("PMax MW"),
                energy,
                efficiency,
                efficiency,
                first,
                first,
                energy);
    }

    /** An area's series is shared out by its buses' figures. */
    private Map<String, double[]> demandMw() {
        Map<String, Double> areaMw = network.loads().values().stream()
                .collect(Collectors.groupingBy(Load::area, Collectors.summingDouble(Load::mw)));
        Map<String, Optional<double[]>> ofArea = new HashMap<>();
        Map<String, double[]> demand = new HashMap<>();
        network.loads().forEach((bus, load) -> {
            Optional<double[]> area = ofArea.computeIfAbsent(load.area(), name -> series.find("Area", "MW Load", name));
            double total = areaMw.getOrDefault(load.area(), 0.0);
            if (total == 0 && area.stream().flatMapToDouble(Arrays::stream).anyMatch(mw -> mw != 0)) {
                throw new BadInputException(folder.resolve("bus.csv") + ": area " + CellText.quote(load.area())
                        + " has load, but none of its buses has. Give one a MW Load.");
            }
            demand.put(
                    bus,
                    series.find("Bus", "MW Load", bus, load.name())
                            .or(() -> area.map(mw -> Arrays.stream(mw)
                                    .map(each -> total == 0 ? 0 : each * (load.mw() / total))
                                    .toArray()))
                            .orElseGet(() -> series.constant(load.mw())));
        });
        return demand;
    }

    /** Every upward product needs headroom, so their sum is the spinning reserve. */
    private double[] reserveMw() {
        double[] total = series.constant(0);
        forEach("reserves", List.of("Reserve Product"), List.of("Requirement (MW)", "Direction"), row -> {
            String product = row.text("Reserve Product");
            double[] mw = series.find("Reserve", "Requirement", product)
                    .orElseGet(() -> series.constant(row.amountOr("Requirement (MW)", 0)));
            if ((row.text("Direction") + product).toLowerCase(Locale.ROOT).contains("down")) {
                leftOut.add("downward reserves", product);
            } else {
                leftOut.add(
                        "the regions, response times and providers of upward reserves, which thermal units hold as one sum",
                        product);
                Arrays.setAll(total, hour -> total[hour] + mw[hour]);
            }
        });
        return total;
    }
}
