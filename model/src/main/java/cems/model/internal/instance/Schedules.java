package cems.model.internal.instance;

import cems.model.Schedule;
import cems.model.Unit;
import cems.model.UnitState;

/** Converts between the public schedule and the solver's plan. */
public final class Schedules {
    private Schedules() {}

    /** The full schedule. Reserve beyond the requirement is cut from all units in proportion. */
    public static Schedule of(Instance instance, Candidate candidate) {
        Schedule.Builder schedule = Schedule.builder(instance.problem);
        for (int g = 0; g < instance.units(); g++) {
            unit(instance, candidate, g, schedule);
        }
        for (int s = 0; s < candidate.plan().storage().size(); s++) {
            StoragePlan plant = candidate.plan().storage().get(s);
            for (int t = 0; t < instance.hours; t++) {
                schedule.storage(s, t, plant.chargeMw()[t], plant.dischargeMw()[t]);
            }
        }
        for (int row = 0; row < instance.markets.size(); row++) {
            Market market = instance.markets.get(row);
            for (int i = 0; i < market.offers().size(); i++) {
                Offer offer = market.offers().get(i);
                double amount = Math.abs(candidate.taken(row, i));
                switch (offer.kind()) {
                    case CURTAILED ->
                        schedule.curtailedMw(offer.source(), market.name().hour(), amount);
                    case UNSERVED -> schedule.unservedMw(market.name().hour(), amount);
                    case SPILLED -> schedule.spilledMw(market.name().hour(), amount);
                    case RESERVE_SHORTFALL ->
                        schedule.reserveShortfallMw(market.name().hour(), amount);
                    case UNUSED, VIOLATION -> {}
                }
            }
        }
        return schedule.build();
    }

    private static void unit(Instance instance, Candidate candidate, int g, Schedule.Builder schedule) {
        UnitLimits limits = instance.limits.get(g);
        Unit unit = instance.problem.units().get(g);
        UnitPlan plan = candidate.plan().units().get(g);
        for (int t = 0; t < limits.span; t++) {
            if (plan.on()[t] && !limits.wasOn(plan.on(), t)) {
                int begin = t - limits.startHours;
                for (int hour = Math.max(0, begin); hour < Math.min(t, instance.hours); hour++) {
                    schedule.unit(
                            g, hour, UnitState.STARTING, unit.startupProfileMw().get(hour - begin));
                }
            }
            if (plan.on()[t] && t < instance.hours) {
                schedule.unit(g, t, UnitState.ON, Math.min(unit.maxMw(), unit.minMw() + plan.aboveMinMw()[t]));
                double spare = instance.hasReserve ? limits.spareMw(plan, t) : 0;
                if (spare > 0) {
                    schedule.reserveMw(
                            g,
                            t,
                            spare
                                    * Math.min(
                                            1,
                                            instance.problem.reserveMw(t)
                                                    / candidate.supplied(instance.reserveRow(t))));
                }
            }
        }
    }

    /** A unit's commitments in a schedule, with the committed hour of a start that the horizon cuts off. */
    public static boolean[] commitments(UnitLimits limits, Schedule schedule, int g) {
        boolean[] on = new boolean[limits.span];
        int starting = limits.paidStart() < 0 ? 0 : limits.startHours - limits.paidStart();
        for (int t = 0; t < limits.hours; t++) {
            on[t] = schedule.state(g, t) == UnitState.ON;
            starting = schedule.state(g, t) == UnitState.STARTING ? starting + 1 : 0;
        }
        for (int t = limits.hours; t < limits.span; t++) {
            on[t] = on[t - 1] || (starting > 0 && starting + t - limits.hours >= limits.startHours);
        }
        return on;
    }
}
