package cems.study.internal.ucjl;

import cems.ingest.internal.table.CellText;
import cems.model.Bus;
import cems.model.Case;
import cems.model.FlowLimit;
import cems.model.Line;
import cems.model.Network;
import cems.model.Storage;
import cems.model.Unit;
import cems.study.internal.exchange.LeftOut;
import cems.study.internal.exchange.PglibReader;
import cems.study.internal.json.JsonValue;
import cems.study.internal.network.NetworkDraft;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** An instance of UnitCommitment.jl, in any version of its JSON up to 0.4. */
public final class UcjlCase {
    private static final int MOST_HOURS = 8784;
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final String OLD_RESERVE = "Spinning (MW)";
    private static final List<String> MARKS =
            List.of("Parameters", "Generators", "Buses", "Transmission lines", "Contingencies");

    private final UcjlEntry root;
    private final UcjlEntry parameters;
    private final int hours;
    private final NetworkDraft draft;
    private final Case.Builder problem;
    private final LeftOut leftOut = new LeftOut();
    private final Map<String, double[]> demandMw = new HashMap<>();
    private final Set<String> reserves = new HashSet<>();

    private UcjlCase(Path file) throws IOException {
        JsonValue json = JsonValue.read(file, true);
        hours = hours(json.get("Parameters"));
        root = new UcjlEntry(file.toString(), json, hours);
        parameters = new UcjlEntry("Parameters", root.get("Parameters"), hours);
        draft = new NetworkDraft(file.toString());
        problem = Case.builder(PglibReader.START, new double[hours]);
    }

    public static boolean recognises(Path path) throws IOException {
        String head = JsonValue.head(path);
        return MARKS.stream()
                .anyMatch(key -> Pattern.compile('"' + key + "\"\\s*:\\s*\\{")
                        .matcher(head)
                        .find());
    }

    public static Case read(Path file, Consumer<String> notices) throws IOException {
        UcjlCase reader = new UcjlCase(file);
        Case problem = reader.root.make(reader::read);
        reader.leftOut.tell(file, notices);
        return problem;
    }

    private static int hours(JsonValue parameters) {
        parameters
                .find("Version")
                .filter(version -> !version.text().matches("0\\.[0-4](\\..*)?"))
                .ifPresent(version -> {
                    throw version.bad(
                            "is " + CellText.quote(version.text()) + ", but cems knows the versions up to 0.4",
                            "Save it in one of those");
                });
        parameters.find("Time step (min)").filter(step -> step.count() != 60).ifPresent(step -> {
            throw step.bad("is " + step.text() + ", but cems models steps of an hour only", "Give an hourly instance");
        });
        Optional<JsonValue> minutes = parameters.find("Time horizon (min)");
        JsonValue horizon =
                minutes.or(() -> parameters.find("Time (h)")).orElseGet(() -> parameters.get("Time horizon (h)"));
        double hours = horizon.number() / (minutes.isPresent() ? 60 : 1);
        if (hours < 1 || hours > MOST_HOURS || hours != Math.rint(hours)) {
            throw horizon.bad("is " + horizon.text(), "Give whole hours, from 1 to the limit of " + MOST_HOURS);
        }
        return (int) hours;
    }

    private Case read() {
        double penalty = parameters.constant("Power balance penalty ($/MW)", 1000);
        problem.unservedPrice(penalty);
        root.get("Buses");
        forEach("Buses", bus -> {
            draft.addBus(bus, () -> new Bus(bus.id()));
            demandMw.put(bus.id(), bus.series(bus.get("Load (MW)")));
        });
        readReserves();
        List<Unit> units = new ArrayList<>();
        forEach(
                "Generators",
                entry -> generator(entry)
                        .ifPresent(unit -> units.add(unit.bus(bus(entry)).build())));
        forEach(
                "Price-sensitive loads",
                entry -> UcjlResources.sensitiveLoad(
                        entry, bus(entry), Objects.requireNonNull(demandMw.get(bus(entry))), penalty, problem));
        List<Storage> storage = new ArrayList<>();
        forEach("Storage units", entry -> storage.add(UcjlResources.storage(entry, bus(entry), leftOut)));
        forEach("Transmission lines", entry -> draft.add(entry, () -> line(entry)));
        Network network = secured(draft.network());
        problem.units(units).storage(storage).network(network, demandMw);
        root.find("SOURCE");
        root.listUnread("the file", leftOut);
        List.of(
                        "Version",
                        "Time (h)",
                        "Time horizon (h)",
                        "Time horizon (min)",
                        "Time step (min)",
                        "Scenario name",
                        "Scenario weight")
                .forEach(parameters::find);
        parameters.listUnread("the file", leftOut);
        return draft.build(network.lines().isEmpty() ? problem.withoutNetwork() : problem);
    }

    private void forEach(String section, Consumer<UcjlEntry> reader) {
        root.find(section).map(JsonValue::members).orElse(Map.of()).forEach((id, json) -> {
            UcjlEntry entry = new UcjlEntry(id, json, hours);
            entry.make(() -> {
                reader.accept(entry);
                return entry;
            });
            entry.listUnread(section, leftOut);
        });
    }

    private String bus(UcjlEntry entry) {
        return draft.bus(entry, entry.get("Bus").text());
    }

    private void readReserves() {
        double[] requiredMw = new double[hours];
        SortedSet<Double> penalties = new TreeSet<>();
        BiConsumer<double[], Double> require = (mw, penalty) -> {
            Arrays.setAll(requiredMw, hour -> requiredMw[hour] + mw[hour]);
            penalties.add(penalty < 0 ? NO_LIMIT : penalty);
        };
        Optional<JsonValue> old = root.find("Reserves").flatMap(all -> all.find(OLD_RESERVE));
        if (old.isPresent()) {
            reserves.add(OLD_RESERVE);
            require.accept(root.series(old.get()), parameters.constant("Reserve shortfall penalty ($/MW)", -1));
            root.get("Reserves").members().keySet().stream()
                    .filter(key -> !key.equals(OLD_RESERVE))
                    .forEach(key -> leftOut.add("reserves other than spinning", key));
        } else {
            forEach("Reserves", entry -> {
                double[] mw = entry.series(entry.get("Amount (MW)"));
                double penalty = entry.constant("Shortfall penalty ($/MW)", -1);
                if (entry.get("Type").text().equalsIgnoreCase("spinning")) {
                    reserves.add(entry.id());
                    require.accept(mw, penalty);
                } else {
                    leftOut.add(
                            "reserves other than spinning",
                            entry.id() + " (" + entry.get("Type").text() + ")");
                }
            });
        }
        if (reserves.size() > 1) {
            new TreeSet<>(reserves)
                    .forEach(id -> leftOut.add("separate reserves, which are summed at the highest penalty", id));
        }
        if (!penalties.isEmpty()) {
            problem.reserve(requiredMw, penalties.last());
        }
    }

    private Optional<Unit.Builder> generator(UcjlEntry entry) {
        String type = entry.find("Type").map(JsonValue::text).orElse("thermal").toLowerCase(Locale.ROOT);
        Optional<Unit.Builder> unit = switch (type) {
            case "thermal" -> Optional.of(UcjlThermal.read(entry, problem, leftOut));
            case "profiled" -> UcjlResources.profiled(entry, bus(entry), problem, leftOut);
            default -> throw entry.bad("its type is " + CellText.quote(type), "Give Thermal or Profiled");
        };
        boolean provides = entry.find("Provides spinning reserves?")
                .map(value -> value.asList().stream().anyMatch(JsonValue::flag))
                .orElse(type.equals("thermal"));
        boolean listed = entry.find("Reserve eligibility").stream()
                .flatMap(names -> names.asList().stream())
                .anyMatch(name -> reserves.contains(name.text()));
        boolean eligible = reserves.isEmpty() || (reserves.contains(OLD_RESERVE) ? provides : listed);
        if (unit.isPresent() && !eligible) {
            leftOut.add("that a unit is not eligible for reserve, which any unit may hold here", entry.id());
        }
        return unit;
    }

    /** The files' susceptance is MW for each degree, on 100 MVA. Only its proportions matter. */
    private Line line(UcjlEntry entry) {
        entry.find("Reactance (ohms)");
        double susceptance = entry.get("Susceptance (S)").number();
        if (susceptance == 0) {
            throw entry.bad("its susceptance is 0", "Give its susceptance, or remove the line");
        }
        return new Line(
                entry.id(),
                draft.bus(entry, entry.get("Source bus").text()),
                draft.bus(entry, entry.get("Target bus").text()),
                Math.toRadians(100) / susceptance,
                0,
                limit(entry.series("Normal flow limit (MW)", NO_LIMIT)),
                limit(entry.series("Emergency flow limit (MW)", NO_LIMIT)),
                entry.constant("Flow limit penalty ($/MW)", 5000));
    }

    private static FlowLimit limit(double[] mw) {
        return UcjlEntry.isConstant(mw) ? FlowLimit.of(mw[0]) : FlowLimit.hourly(mw, mw);
    }

    /** As in UnitCommitment.jl, a contingency takes out its first line. */
    private Network secured(Network network) {
        Set<String> bridges = NetworkDraft.bridges(network);
        List<String> outages = new ArrayList<>();
        forEach("Contingencies", entry -> {
            List<JsonValue> lines =
                    entry.find("Affected lines").map(JsonValue::asList).orElse(List.of());
            String first = lines.isEmpty() ? "" : lines.get(0).text();
            if (lines.size() > 1) {
                leftOut.add("all but the first line of a contingency", entry.id());
            }
            if (bridges.contains(first)) {
                leftOut.add("contingencies that would split the grid", entry.id());
            } else if (network.corridor(first) >= 0) {
                outages.add(first);
            } else if (!lines.isEmpty()) {
                throw entry.bad("there is no line " + CellText.quote(first), "Name one of the transmission lines");
            }
        });
        return network.withOutages(outages);
    }
}
