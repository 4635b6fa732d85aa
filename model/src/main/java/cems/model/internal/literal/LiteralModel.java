package cems.model.internal.literal;

import cems.model.Case;
import cems.model.Renewable;
import cems.model.internal.instance.Plan;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Name;
import cems.model.internal.lp.Sum;
import cems.model.internal.lp.Var;
import cems.model.internal.milp.Formulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The model of Deng, Renson and Hobbs (2013) as printed, with its misprints mended. */
public final class LiteralModel implements Formulation {
    private final LinearModel model = new LinearModel();
    private final List<PaperUnit> units = new ArrayList<>();

    /** States a case that {@link PaperScope} accepts. */
    public LiteralModel(Case problem) {
        Sum[] generation = new Sum[problem.hours()];
        Arrays.setAll(generation, t -> new Sum());
        for (int index = 0; index < problem.units().size(); index++) {
            PaperUnit g = new PaperUnit(model, problem.units().get(index), problem.hours());
            StateEquations.add(model, g, problem.hours());
            for (int t = 0; t < problem.hours(); t++) {
                generation[t].add(1, OutputEquations.add(model, g, t));
                CostEquations.add(model, problem, index, g, t);
            }
            units.add(g);
        }
        for (int t = 0; t < problem.hours(); t++) {
            balance(problem, t, generation[t]);
        }
    }

    /** Equation 16, once for each hour. The bounds of curt and pns are (17) and (18). */
    private void balance(Case problem, int t, Sum supply) {
        for (Renewable wind : problem.renewables()) {
            Var curt = model.continuous(new Name("curt", "", t), 0, wind.availableMw(t));
            model.cost(-wind.bidPerMwh(), Sum.of(curt));
            supply.add(wind.availableMw(t)).add(-1, curt);
        }
        Var pns = model.continuous(new Name("pns", "", t), 0, Math.max(0, problem.demandMw(t)));
        model.cost(problem.unservedPricePerMwh(), Sum.of(pns));
        model.equal(new Name("eq16", "", t), supply.add(1, pns), problem.demandMw(t));
    }

    @Override
    public LinearModel model() {
        return model;
    }

    @Override
    public Plan plan(double[] solution) {
        return new Plan(units.stream().map(unit -> unit.plan(solution)).toList(), List.of());
    }

    @Override
    public Map<Integer, Double> start(Plan plan) {
        return Map.of();
    }
}
