package cems.model;

import cems.model.internal.check.PowerFlow;

/** What a schedule sends over each of {@link Network#corridors}, as the checker works it out. Immutable. */
public final class Flows {
    final PowerFlow flow;

    Flows(PowerFlow flow) {
        this.flow = flow;
    }

    /** The flow with every line in service, above 0 in the forward direction. */
    public double mw(int corridor, int hour) {
        return flow.mw(corridor, hour);
    }

    /** The largest excess over its limit, or over its emergency limit after any outage that is secured against. */
    public double overflowMw(int corridor, int hour) {
        return flow.overflowMw(corridor, hour);
    }
}
