package cems.model.internal.thermal;

/** A spell of committed hours that may still go on. */
final class OnSpell {
    /** The least net cost of all hours so far, by the output in the latest. */
    final ConvexCurve cost = new ConvexCurve();

    /** The first committed hour. */
    int first;

    /** The earliest hour that minimum up time lets it stop in. */
    int mayStopAt;

    /** Whether it began with a start, as a run that was on before the first hour did not. */
    boolean started;

    /** Its latest entry in the {@link Trail}. */
    int trail;

    /** The least of {@link #cost}, and the output there. */
    double lowest;

    double lowestAt;

    /** Whether this run can do all that the other can from hour t on, for no more. */
    boolean dominates(OnSpell other, int t) {
        return lowest <= other.lowest && mayStopAt <= Math.max(t, other.mayStopAt) && cost.liesBelow(other.cost);
    }
}
