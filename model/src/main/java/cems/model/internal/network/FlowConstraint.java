package cems.model.internal.network;

import java.util.List;

/**
 * One limit on one corridor's flow in one hour. There are too many to state, so they are added as they are violated.
 *
 * @param outage the line that is lost, or -1
 * @param direction 1 for the forward limit, and -1 for the backward one
 */
public record FlowConstraint(int corridor, int outage, int direction, int hour) {
    /** The same key for all constraints that one overflow serves. */
    public List<Integer> overflowKey() {
        return List.of(corridor, hour);
    }
}
