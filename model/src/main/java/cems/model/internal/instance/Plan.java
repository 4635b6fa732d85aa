package cems.model.internal.instance;

import java.util.List;

/** The decisions of all units and storage plants. Curtailment, unserved energy and reserve follow from them. */
public record Plan(List<UnitPlan> units, List<StoragePlan> storage) {}
