package cems.model.internal.decompose;

import cems.model.internal.thermal.Pin;
import cems.model.internal.thermal.ThermalUnit;
import cems.model.internal.thermal.UnitPlan;
import cems.model.internal.thermal.UnitSubproblem;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A unit's columns, with the commitments that a dive has pinned. */
public class UnitPool extends ColumnPool {
    private static final double TOKEN_WEIGHT = 1e-6;

    protected final ThermalUnit unit;
    protected final UnitSubproblem program;
    private final Pin[] pins;

    protected UnitPool(ThermalUnit unit, UnitSubproblem program) {
        super(program, unit.bus());
        this.unit = unit;
        this.program = program;
        pins = program.pins;
    }

    @Override
    protected PlanColumn column(int products) {
        return column(program.plan(), products);
    }

    private PlanColumn column(UnitPlan plan, int products) {
        double[] supply = new double[products];
        return new PlanColumn(unit.column(plan, supply), supply, plan.on());
    }

    double maxMw() {
        return unit.unit.maxMw();
    }

    /** The weight of the columns that are on, by hour. */
    double[] onShare() {
        double[] share = new double[pins.length];
        for (PlanColumn column : columns) {
            for (int t = 0; t < share.length && column.weight > 0; t++) {
                share[t] += column.on[t] ? column.weight : 0;
            }
        }
        return share;
    }

    PlanColumn heaviest() {
        return Collections.max(columns, Comparator.comparingDouble(column -> column.weight));
    }

    void pinLike(UnitPool other) {
        System.arraycopy(other.pins, 0, pins, 0, pins.length);
    }

    /** Pins some hours to a plan's commitments. The plan joins the columns, so that one at least is left. */
    void pinTo(UnitPlan plan, List<Integer> hours, int products) {
        PlanColumn column = column(plan, products);
        column.weight = TOKEN_WEIGHT;
        columns.add(column);
        hours.forEach(t -> pin(column, t, t + 1));
    }

    /** Pins some hours to a column's commitments, and drops the columns that differ there. */
    void pin(PlanColumn chosen, int from, int to) {
        for (int t = from; t < to; t++) {
            pins[t] = Pin.to(chosen.on[t]);
        }
        drop(other -> !Arrays.equals(other.on, from, to, chosen.on, from, to));
    }
}
