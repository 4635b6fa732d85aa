package cems.model.internal.instance;

import cems.model.internal.thermal.UnitPlan;
import java.util.List;

/** The decisions of all resources. Curtailment, unserved energy and reserve follow from them. */
public record Plan(List<UnitPlan> units, List<EnergyPlan> plants) {}
