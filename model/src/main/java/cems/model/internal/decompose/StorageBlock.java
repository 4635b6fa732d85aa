package cems.model.internal.decompose;

import cems.model.Storage;
import cems.model.internal.instance.Instance;
import cems.model.internal.single.StorageProgram;

/** A storage plant in the price search. */
final class StorageBlock extends Block {
    private final Instance instance;
    private final StorageProgram program;
    private double[] supply = new double[0];

    StorageBlock(Instance instance, Storage plant) {
        this.instance = instance;
        program = new StorageProgram(plant, instance.hours);
    }

    @Override
    double solve(double[] prices) {
        supply = new double[prices.length];
        instance.supply(program.solve(prices), supply);
        return proposal().netCost(prices);
    }

    @Override
    Proposal proposal() {
        return new Proposal(0, supply, new boolean[0]);
    }
}
