package cems.model.internal.mps;

import cems.model.Case;
import cems.model.internal.instance.Instance;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.LpColumn;
import cems.model.internal.lp.LpRow;
import cems.model.internal.lp.Name;
import cems.model.internal.milp.Freedom;
import cems.model.internal.milp.TightModel;
import cems.model.internal.network.FlowConstraint;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a case's tight MILP in free MPS format. Names read {@code family(unit,hour)}, with hours from 1. */
public final class MpsWriter {
    private final LinearModel model;
    private final Writer out;
    private final Map<String, String> owners = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    private MpsWriter(LinearModel model, Writer out) {
        this.model = model;
        this.out = out;
    }

    /** Writes the model, whose optimum is the case's. */
    public static void write(Case problem, Writer out) throws IOException {
        List<FlowConstraint> flowLimits = EveryFlowLimit.all(problem);
        MpsWriter writer = new MpsWriter(
                TightModel.strict(new Instance(problem), Freedom.everything())
                        .monitoring(flowLimits)
                        .model(),
                out);
        out.write("NAME cems FREE\n");
        writer.rows();
        writer.columns();
        writer.rightHandSides();
        writer.bounds();
        out.write("ENDATA\n");
    }

    private void rows() throws IOException {
        out.write("ROWS\n N cost\n");
        for (LpRow row : model.rows()) {
            line(row.lower() == row.upper() ? "E" : Double.isInfinite(row.lower()) ? "L" : "G", text(row.name()));
        }
    }

    private void columns() throws IOException {
        List<StringBuilder> entries = new ArrayList<>();
        List<String> names =
                model.columns().stream().map(column -> text(column.name())).toList();
        names.forEach(name -> entries.add(new StringBuilder()));
        for (LpRow row : model.rows()) {
            String name = text(row.name());
            for (int i = 0; i < row.columns().length; i++) {
                int column = row.columns()[i];
                entries.get(column)
                        .append(' ')
                        .append(names.get(column))
                        .append(' ')
                        .append(name)
                        .append(' ')
                        .append(row.factors()[i])
                        .append('\n');
            }
        }
        out.write("COLUMNS\n");
        boolean integers = false;
        for (int i = 0; i < names.size(); i++) {
            LpColumn column = model.columns().get(i);
            if (column.integer() != integers) {
                integers = column.integer();
                line("marker 'MARKER'", integers ? "'INTORG'" : "'INTEND'");
            }
            line(names.get(i), "cost " + column.cost());
            out.append(entries.get(i));
        }
        if (integers) {
            line("marker 'MARKER'", "'INTEND'");
        }
        // Solvers disagree on the sign of an objective's right-hand side, so the constant is a fixed column.
        line("constant", "cost " + model.offset());
    }

    private void rightHandSides() throws IOException {
        out.write("RHS\n");
        for (LpRow row : model.rows()) {
            double side = Double.isInfinite(row.lower()) ? row.upper() : row.lower();
            if (side != 0) {
                line("rhs", text(row.name()) + " " + side);
            }
        }
    }

    private void bounds() throws IOException {
        out.write("BOUNDS\n FX bound constant 1\n");
        for (LpColumn column : model.columns()) {
            if (column.lower() != 0) {
                line("LO bound", text(column.name()) + " " + column.lower());
            }
            if (Double.isFinite(column.upper())) {
                line("UP bound", text(column.name()) + " " + column.upper());
            }
        }
    }

    private void line(String head, String rest) throws IOException {
        out.write(" " + head + " " + rest + "\n");
    }

    private String text(Name name) {
        String owner = name.owner().isEmpty() ? "" : owners.computeIfAbsent(name.owner(), this::safe);
        String hour = name.hour() < 0 ? "" : String.valueOf(name.hour() + 1);
        return name.family() + "(" + owner + (owner.isEmpty() || hour.isEmpty() ? "" : ",") + hour + ")";
    }

    /** An id in characters that every reader takes, still different from all others. */
    private String safe(String id) {
        String plain = id.replaceAll("[^A-Za-z0-9_.#-]", "_");
        plain = plain.substring(0, Math.min(plain.length(), 40));
        String unique = plain;
        for (int copy = 2; !taken.add(unique); copy++) {
            unique = plain + "~" + copy;
        }
        return unique;
    }
}
