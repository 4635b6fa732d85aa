package cems.study.internal.cases;

import cems.ingest.internal.table.NamedRow;
import cems.model.Corridor;
import cems.model.FlowInterface;
import cems.model.FlowLimit;
import cems.model.Line;
import cems.model.Link;
import cems.model.Network;
import cems.study.Settings;
import cems.study.internal.network.NetworkDraft;
import cems.study.internal.settings.CaseKeys;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads the lines, links and interfaces of {@code lines.csv}, with any hourly limits of {@code line-limits.csv}. */
final class LineFile {
    private static final String ID = "line|line_id|uid|id|name";
    private static final List<String> LIMITS = List.of(
            "limit_mw|limit|rating_mw|rating|capacity_mw",
            "reverse_limit_mw",
            "emergency_limit_mw",
            "emergency_reverse_limit_mw");
    private static final List<String> OPTIONAL = List.of(
            "kind",
            "from_bus|from",
            "to_bus|to",
            "reactance_pu|reactance|x_pu|x",
            "phase_shift_deg",
            "overflow_price_per_mwh",
            "outage",
            "members",
            "weights");

    private final NetworkDraft draft;
    private final LocalDateTime start;
    private final int hours;
    private final Map<String, List<Period>> periods = new LinkedHashMap<>();
    private final Map<String, NamedRow> outages = new LinkedHashMap<>();
    private final Map<String, NamedRow> members = new LinkedHashMap<>();
    private final List<String> shut = new ArrayList<>();

    /** A row of hourly limits, in hours from the case's first. A blank limit is NaN. */
    private record Period(NamedRow row, long from, long to, List<Double> limitsMw) {}

    LineFile(NetworkDraft draft, LocalDateTime start, int hours) {
        this.draft = draft;
        this.start = start;
        this.hours = hours;
    }

    static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    /** Completes the network of the draft's buses. */
    Network read(Path file, Settings settings, Consumer<String> notices) {
        CaseKeys.LINE_LIMITS
                .find(settings)
                .ifPresent(hourly -> NamedRow.forEach(
                        hourly,
                        settings.tableOptions(),
                        List.of(ID),
                        withLimits(List.of("from", "to", "time")),
                        notices,
                        this::addPeriod));
        NamedRow.forEach(
                file,
                settings.tableOptions(),
                List.of(ID),
                withLimits(OPTIONAL),
                notices,
                row -> draft.add(row::bad, () -> corridor(row)));
        periods.values().forEach(unused -> {
            throw unused.get(0).row().bad("line", "which is not in " + file, "Correct the id, or add the line there");
        });
        members.forEach((id, row) -> {
            if (!draft.hasLineOrLink(id)) {
                throw row.bad("members", "but " + id + " is no line or link of this file", "Correct the id");
            }
        });
        Network network = draft.network();
        Set<String> bridges = NetworkDraft.bridges(network);
        outages.forEach((id, row) -> {
            if (network.corridor(id) >= network.lines().size() || bridges.contains(id)) {
                String why =
                        bridges.contains(id) ? "the loss of " + id + " would split the grid" : id + " is no AC line";
                throw row.bad("outage", "but " + why, "Leave it blank; --line-outages all takes those that can be");
            }
        });
        tell(file, network, notices);
        return network.withOutages(outages.keySet());
    }

    private static List<String> withLimits(List<String> names) {
        return Stream.concat(LIMITS.stream(), names.stream()).toList();
    }

    private void tell(Path file, Network network, Consumer<String> notices) {
        if (network.lines().isEmpty() && !network.links().isEmpty()) {
            notices.accept(file + " gives no reactance_pu, so each flow is chosen freely, as between zones.");
        }
        if (network.corridors().stream().noneMatch(each -> each.limit().isLimited())) {
            notices.accept(file + " gives no limit_mw, so any flow is allowed.");
        }
        if (!shut.isEmpty()) {
            notices.accept(file + ": a limit_mw of 0 allows no flow on " + shut.size() + " AC lines, such as "
                    + shut.get(0) + ". For no limit, leave the cell blank.");
        }
    }

    private void addPeriod(NamedRow row) {
        boolean oneHour = row.has("time");
        if (oneHour == row.has("from")) {
            throw row.bad("its hours are not clear", "Give either time, or from and to");
        }
        long from = ChronoUnit.HOURS.between(start, row.hour(oneHour ? "time" : "from"));
        long to = oneHour
                ? from + (row.namesAnHour("time") ? 1 : 24)
                : row.has("to") ? ChronoUnit.HOURS.between(start, row.hour("to")) : Long.MAX_VALUE;
        if (to <= from) {
            throw row.bad("to", "which is not after from", "Give the hour at which the usual limit holds again");
        }
        double[] limits = limits(row);
        if (Arrays.stream(limits).allMatch(Double::isNaN)) {
            throw row.bad("limit_mw", "and the row has no other limit", "Give one, or inf for none");
        }
        periods.computeIfAbsent(row.text("line"), id -> new ArrayList<>())
                .add(new Period(row, from, to, Arrays.stream(limits).boxed().toList()));
    }

    private static double[] limits(NamedRow row) {
        return LIMITS.stream()
                .map(name -> name.split("\\|", 2)[0])
                .mapToDouble(name -> number(row, name, Double.NaN))
                .toArray();
    }

    private static double number(NamedRow row, String name, double ifBlank) {
        if (row.text(name).equalsIgnoreCase("inf")) {
            return Double.POSITIVE_INFINITY;
        }
        return row.has(name) ? row.number(name) : ifBlank;
    }

    private Corridor corridor(NamedRow row) {
        String id = row.text("line");
        FlowLimit[] limits = flowLimits(limits(row), periods.getOrDefault(id, List.of()));
        periods.remove(id);
        double price = number(row, "overflow_price_per_mwh", Double.POSITIVE_INFINITY);
        if (row.yes("outage")) {
            outages.put(id, row);
        }
        String usual = row.has("members") ? "interface" : row.hasColumn("reactance_pu") ? "line" : "link";
        return switch (row.has("kind") ? row.text("kind").toLowerCase(Locale.ROOT) : usual) {
            case "line", "ac", "transformer" -> line(row, limits, price);
            case "link", "dc" -> new Link(id, end(row, "from_bus"), end(row, "to_bus"), limits[0], price);
            case "interface" -> new FlowInterface(id, weights(row), limits[0], price);
            default -> throw row.bad("kind", "which is not known", "Write line, link or interface");
        };
    }

    private Line line(NamedRow row, FlowLimit[] limits, double price) {
        if (number(row, "reactance_pu", 0) == 0) {
            throw row.bad(
                    "reactance_pu",
                    "but DC power flow needs one other than 0 for line " + row.text("line"),
                    "Give its reactance, or set its kind to link if its flow is controlled");
        }
        if (number(row, "limit_mw", Double.NaN) == 0 && !row.has("reverse_limit_mw")) {
            shut.add(row.text("line"));
        }
        return new Line(
                row.text("line"),
                end(row, "from_bus"),
                end(row, "to_bus"),
                row.number("reactance_pu"),
                number(row, "phase_shift_deg", 0),
                limits[0],
                limits[1],
                price);
    }

    private String end(NamedRow row, String name) {
        if (!row.has(name)) {
            throw row.bad(name, "but a line or link needs both its ends", "Give the id of a bus");
        }
        return draft.bus(row::bad, row.id(name));
    }

    private Map<String, Double> weights(NamedRow row) {
        String[] ids = row.text("members").split("\\s*\\|\\s*", -1);
        double[] given = row.has("weights") ? row.numbers("weights") : filled(ids.length, 1);
        if (!row.has("members") || given.length != ids.length) {
            throw row.bad(
                    "members",
                    "but an interface needs its lines, and as many weights if it has any",
                    "List them with | between them");
        }
        Map<String, Double> weights = new HashMap<>();
        for (int at = 0; at < ids.length; at++) {
            members.put(ids[at], row);
            if (weights.put(ids[at], given[at]) != null) {
                throw row.bad("members", "in which " + ids[at] + " stands twice", "Name it once");
            }
        }
        return weights;
    }

    /** The normal and the emergency limit. */
    private FlowLimit[] flowLimits(double[] usual, List<Period> own) {
        double[][] mw = new double[usual.length][];
        Arrays.setAll(mw, which -> filled(own.isEmpty() ? 1 : hours, Double.NaN));
        for (Period period : own) {
            for (int hour = (int) Math.max(0, period.from()); hour < Math.min(hours, period.to()); hour++) {
                for (int which = 0; which < mw.length; which++) {
                    if (Double.isNaN(mw[which][hour]) || period.limitsMw().get(which) < mw[which][hour]) {
                        mw[which][hour] = period.limitsMw().get(which);
                    }
                }
            }
        }
        for (int hour = 0; hour < mw[0].length; hour++) {
            mw[0][hour] = first(mw[0][hour], usual[0]);
            mw[1][hour] = first(mw[1][hour], usual[1], mw[0][hour]);
            mw[3][hour] = first(mw[3][hour], usual[3], mw[2][hour], usual[2], mw[1][hour]);
            mw[2][hour] = first(mw[2][hour], usual[2], mw[0][hour]);
        }
        return own.isEmpty()
                ? new FlowLimit[] {FlowLimit.of(mw[0][0], mw[1][0]), FlowLimit.of(mw[2][0], mw[3][0])}
                : new FlowLimit[] {FlowLimit.hourly(mw[0], mw[1]), FlowLimit.hourly(mw[2], mw[3])};
    }

    /** The first that is not blank, or else no limit. */
    private static double first(double... limitsMw) {
        return Arrays.stream(limitsMw)
                .filter(mw -> !Double.isNaN(mw))
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
