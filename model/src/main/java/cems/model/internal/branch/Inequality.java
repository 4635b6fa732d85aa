package cems.model.internal.branch;

/**
 * A cut or a branch: what the resources and slacks contribute in one hour must come to at least the need. A unit that
 * is off contributes nothing. It is scaled to MW, so that its multiplier moves as an energy price does.
 */
interface Inequality {
    int hour();

    double need();

    /** What a committed unit contributes at QMIN, in its first committed hour after a start or in a later one. */
    double on(int unit, boolean first);

    /** What it contributes for each MW above QMIN. */
    default double perMw(int unit) {
        return 0;
    }

    /** What a unit contributes in a start-up hour with this output. */
    default double starting(int unit, double mw) {
        return 0;
    }

    /** What an energy-limited plant contributes for each MW of net output. */
    default double perPlantMw(int plant) {
        return 0;
    }

    /** What a slack of this hour contributes for each MW, by its place among them. */
    default double perSlackMw(int slack) {
        return 0;
    }
}
