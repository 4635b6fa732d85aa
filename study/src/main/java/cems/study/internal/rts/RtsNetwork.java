package cems.study.internal.rts;

import cems.ingest.TableOptions;
import cems.ingest.internal.table.NamedRow;
import cems.model.Bus;
import cems.model.FlowLimit;
import cems.model.Line;
import cems.model.Link;
import cems.model.Network;
import cems.study.internal.network.NetworkDraft;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The network of a folder in RTS-GMLC's layout: {@code bus.csv}, {@code branch.csv} and any {@code dc_branch.csv}. */
public final class RtsNetwork {
    private final NetworkDraft draft;
    private final Map<String, Load> loads = new LinkedHashMap<>();

    /** A bus's figure for load, by which it shares in its area's series. */
    record Load(String name, String area, double mw) {}

    private RtsNetwork(Path folder) {
        draft = new NetworkDraft(folder.resolve("bus.csv").toString());
    }

    /** The folder that has the tables: this one, or the {@code SourceData} in it. */
    public static Optional<Path> tablesIn(Path folder) {
        return Stream.of(folder, folder.resolve("SourceData"), folder.resolve("RTS_Data/SourceData"))
                .filter(each -> Files.isRegularFile(each.resolve("bus.csv")))
                .findFirst();
    }

    /** A bus's zone is its {@code Zone}. */
    public static RtsNetwork read(Path folder, TableOptions options, Consumer<String> notices) {
        RtsNetwork read = new RtsNetwork(folder);
        NamedRow.forEach(
                folder.resolve("bus.csv"),
                options,
                List.of("Bus ID"),
                List.of("Bus Name", "MW Load", "Area", "Zone", "lat", "lng", "Bus Lat", "Bus Long"),
                notices,
                read::addBus);
        NamedRow.forEach(
                folder.resolve("branch.csv"),
                options,
                List.of("UID", "From Bus", "To Bus", "X"),
                List.of("Cont Rating", "STE Rating", "Tr Ratio"),
                notices,
                read::addLine);
        if (Files.exists(folder.resolve("dc_branch.csv"))) {
            NamedRow.forEach(
                    folder.resolve("dc_branch.csv"),
                    options,
                    List.of("UID", "From Bus", "To Bus", "MW Load"),
                    List.of(),
                    notices,
                    row -> read.draft.add(
                            row::bad,
                            () -> new Link(
                                    row.text("UID"),
                                    read.bus(row, "From Bus"),
                                    read.bus(row, "To Bus"),
                                    FlowLimit.of(row.amount("MW Load")))));
        }
        return read;
    }

    private void addBus(NamedRow row) {
        String id = row.id("Bus ID");
        draft.addBus(
                row::bad,
                () -> new Bus(id, row.id("Zone"), degrees(row, "lat", "Bus Lat"), degrees(row, "lng", "Bus Long")));
        loads.put(id, new Load(row.text("Bus Name"), row.id("Area"), row.has("MW Load") ? row.number("MW Load") : 0));
    }

    private static OptionalDouble degrees(NamedRow row, String... names) {
        return Stream.of(names).filter(row::has).mapToDouble(row::number).findFirst();
    }

    private void addLine(NamedRow row) {
        double tap = row.amountOr("Tr Ratio", 0);
        double normal = rating(row, "Cont Rating", Double.POSITIVE_INFINITY);
        draft.add(
                row::bad,
                () -> new Line(
                        row.text("UID"),
                        bus(row, "From Bus"),
                        bus(row, "To Bus"),
                        row.number("X") * (tap == 0 ? 1 : tap),
                        0,
                        FlowLimit.of(normal),
                        FlowLimit.of(rating(row, "STE Rating", normal)),
                        Double.POSITIVE_INFINITY));
    }

    private static double rating(NamedRow row, String name, double ifNone) {
        return row.amountOr(name, 0) == 0 ? ifNone : row.amount(name);
    }

    String bus(NamedRow row, String column) {
        return draft.bus(row::bad, row.id(column));
    }

    public Network network() {
        return draft.network();
    }

    /** The load that {@code bus.csv} states, for each bus where that is above 0. */
    public Map<String, Double> loadsMw() {
        Map<String, Double> mw = new LinkedHashMap<>();
        loads.forEach((bus, load) -> mw.put(bus, load.mw()));
        mw.values().removeIf(each -> each <= 0);
        return mw;
    }

    NetworkDraft draft() {
        return draft;
    }

    Map<String, Load> loads() {
        return loads;
    }
}
