package cems.study.internal.matpower;

import cems.model.Bus;
import cems.model.Case;
import cems.model.FlowLimit;
import cems.model.Line;
import cems.model.Link;
import cems.model.Unit;
import cems.study.internal.exchange.LeftOut;
import cems.study.internal.exchange.PglibReader;
import cems.study.internal.json.JsonValue;
import cems.study.internal.matpower.MatpowerText.Numbers;
import cems.study.internal.network.NetworkDraft;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** A MATPOWER case as its DC optimal power flow: one hour in which every unit in service runs and all demand is met. */
public final class MatpowerCase {
    private static final Pattern MARK =
            Pattern.compile("(?m)^\\W*(function\\s+(mpc|\\[\\s*baseMVA)\\b|(\\w+\\.)?baseMVA\\s*=)");

    /** The fields that are read, and those that only name or group things. */
    private static final Set<String> KNOWN = Set.of(
            "version",
            "baseMVA",
            "bus",
            "gen",
            "branch",
            "gencost",
            "dcline",
            "areas",
            "bus_name",
            "gentype",
            "genfuel",
            "gen_name");

    private static final int BUS_TYPE = 2;
    private static final int ISOLATED = 4;
    private static final int PD = 3;
    private static final int GS = 5;
    private static final int AREA = 7;
    private static final int BR_X = 4;
    private static final int RATE_A = 6;
    private static final int RATE_C = 8;
    private static final int TAP = 9;
    private static final int SHIFT = 10;
    private static final int BR_STATUS = 11;
    private static final int ANGMIN = 12;
    private static final int ANGMAX = 13;
    private static final int DC_STATUS = 3;
    private static final int DC_PMIN = 10;
    private static final int DC_PMAX = 11;
    private static final int DC_LOSS0 = 16;
    private static final int DC_LOSS1 = 17;

    private final MatpowerText text;
    private final NetworkDraft draft;
    private final LeftOut leftOut = new LeftOut();
    private final Map<String, double[]> demandMw = new HashMap<>();
    private final Set<String> isolated = new HashSet<>();

    private MatpowerCase(Path file) throws IOException {
        text = new MatpowerText(file);
        draft = new NetworkDraft(file.toString());
    }

    /** Its opening comments may be longer than the part of a file that is looked at, and then its name tells. */
    public static boolean recognises(Path path) throws IOException {
        String head = JsonValue.head(path);
        return MARK.matcher(head).find() || (!head.isEmpty() && path.toString().endsWith(".m"));
    }

    public static Case read(Path file, Consumer<String> notices) throws IOException {
        MatpowerCase reader = new MatpowerCase(file);
        Case problem = reader.read();
        reader.leftOut.tell(file, notices);
        return problem;
    }

    private Case read() {
        for (Numbers bus : text.required("bus")) {
            if (bus.at(BUS_TYPE) == ISOLATED) {
                isolated.add(bus.id(1));
                leftOut.add("isolated buses, with all that is at them", bus.id(1));
            } else {
                draft.addBus(
                        bus, () -> new Bus(bus.id(1), bus.id(AREA), OptionalDouble.empty(), OptionalDouble.empty()));
                demandMw.put(bus.id(1), new double[] {bus.at(PD) + bus.at(GS)});
            }
        }
        double baseMva = text.required("baseMVA").get(0).at(1);
        if (baseMva <= 0) {
            throw text.required("baseMVA").get(0).bad("baseMVA is " + baseMva, "Give one above 0, such as 100");
        }
        forEachInService(
                text.optional("branch"), "l", BR_STATUS, (id, row) -> draft.add(row, () -> line(id, row, baseMva)));
        forEachInService(text.optional("dcline"), "dc", DC_STATUS, (id, row) -> draft.add(row, () -> link(id, row)));
        List<Unit> units = units();
        text.names().stream().filter(name -> !KNOWN.contains(name)).forEach(name -> leftOut.add("other fields", name));
        return draft.build(Case.builder(PglibReader.START, new double[1])
                .unservedPrice(Double.POSITIVE_INFINITY)
                .units(units)
                .network(draft.network(), demandMw));
    }

    private void forEachInService(List<Numbers> rows, String prefix, int status, BiConsumer<String, Numbers> reader) {
        for (int index = 0; index < rows.size(); index++) {
            Numbers row = rows.get(index);
            if (row.at(status) > 0 && !isolated.contains(row.id(1)) && !isolated.contains(row.id(2))) {
                reader.accept(prefix + (index + 1), row);
            } else {
                leftOut.add("lines that are out of service", prefix + (index + 1));
            }
        }
    }

    private List<Unit> units() {
        List<Numbers> gens = text.required("gen");
        List<Numbers> costs = text.required("gencost");
        if (costs.size() != gens.size() && costs.size() != 2 * gens.size()) {
            throw costs.get(0)
                    .bad("mpc.gencost has " + costs.size() + " rows, and mpc.gen " + gens.size(), "Give one for each");
        }
        List<Unit> units = new ArrayList<>();
        for (int index = 0; index < gens.size(); index++) {
            Numbers gen = gens.get(index);
            String id = "g" + (index + 1);
            if (gen.at(MatpowerUnit.STATUS) > 0 && !isolated.contains(gen.id(MatpowerUnit.BUS))) {
                Objects.requireNonNull(demandMw.get(draft.bus(gen, gen.id(MatpowerUnit.BUS))))[0] +=
                        MatpowerUnit.drawMw(gen);
                units.add(MatpowerUnit.read(id, gen, costs.get(index), leftOut));
            } else {
                leftOut.add("generators that are out of service", id);
            }
        }
        return units;
    }

    /** A limit on the angle across a line is a limit on its flow. */
    private Line line(String id, Numbers row, double baseMva) {
        double reactance = row.at(BR_X) * (row.at(TAP) == 0 ? 1 : row.at(TAP)) * 100 / baseMva;
        Line free = new Line(id, draft.bus(row, row.id(1)), draft.bus(row, row.id(2)), reactance, FlowLimit.NONE);
        boolean noAngles = row.limit(ANGMIN) == 0 && row.limit(ANGMAX) == 0;
        double[] flows = DoubleStream.of(
                        noAngles || row.limit(ANGMIN) <= -360 ? Double.NEGATIVE_INFINITY : row.limit(ANGMIN),
                        noAngles || row.limit(ANGMAX) >= 360 ? Double.POSITIVE_INFINITY : row.limit(ANGMAX))
                .map(degrees -> free.susceptanceMw() * Math.toRadians(degrees - row.at(SHIFT)))
                .sorted()
                .toArray();
        double rating = rating(row, RATE_A);
        return new Line(
                id,
                free.from(),
                free.to(),
                reactance,
                row.at(SHIFT),
                FlowLimit.of(Math.min(rating, flows[1]), Math.min(rating, -flows[0])),
                FlowLimit.of(row.limit(RATE_C) == 0 ? rating : rating(row, RATE_C)),
                Double.POSITIVE_INFINITY);
    }

    private static double rating(Numbers row, int column) {
        return row.limit(column) == 0 ? Double.POSITIVE_INFINITY : row.limit(column);
    }

    private Link link(String id, Numbers row) {
        if (row.limit(DC_LOSS0) != 0 || row.limit(DC_LOSS1) != 0) {
            leftOut.add("the losses of DC lines", id);
        }
        return new Link(
                id,
                draft.bus(row, row.id(1)),
                draft.bus(row, row.id(2)),
                FlowLimit.of(row.limit(DC_PMAX), -row.limit(DC_PMIN)));
    }
}
