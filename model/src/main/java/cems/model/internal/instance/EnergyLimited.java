package cems.model.internal.instance;

import cems.model.Schedule;
import cems.model.internal.coupling.CouplingRows;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Var;
import cems.model.internal.milp.Freedom;
import java.util.Arrays;

/** A plant with no commitment, whose hours are tied together by the energy that it holds. */
public interface EnergyLimited extends Resource {
    /**
     * Its variables in a MILP, by hour.
     *
     * @param charging 1 where it may charge, and 0 where it may discharge
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Variables(Var[] charge, Var[] discharge, Var[] charging) {
        /** The plan that a solution stands for. */
        public EnergyPlan plan(double[] solution) {
            return new EnergyPlan(values(charge, solution), values(discharge, solution));
        }

        private static double[] values(Var[] variables, double[] solution) {
            return Arrays.stream(variables)
                    .mapToDouble(variable -> Math.max(0, variable.in(solution)))
                    .toArray();
        }
    }

    /** Adds its variables and rules, as the plant with this number in a plan, and puts its output into the coupling rows. */
    Variables addRows(LinearModel model, int plant, Freedom freedom, CouplingRows coupling);

    /** Adds what a plan supplies of each product, and returns its cost. */
    double supply(EnergyPlan plan, double[] supplied);

    /** Whether a plan whose hours each keep its limits on power also keeps those on energy. */
    boolean allows(EnergyPlan plan);

    /** The least net output in an hour. */
    double leastMw(int t);

    /** The most net output in an hour. */
    double mostMw(int t);

    /** The most reserve in any hour. */
    double mostReserveMw();

    /** Puts a plan into the public schedule, where the plant holds this share of the reserve that it could in each hour. */
    void write(EnergyPlan plan, double[] reserveShare, Schedule.Builder schedule);
}
