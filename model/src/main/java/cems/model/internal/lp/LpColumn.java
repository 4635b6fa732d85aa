package cems.model.internal.lp;

/** One variable of a {@link LinearModel}. */
public final class LpColumn {
    private final Name name;
    private final boolean integer;
    private double lower;
    private double upper;
    private double cost;

    LpColumn(Name name, double lower, double upper, boolean integer) {
        this.name = name;
        this.lower = lower;
        this.upper = upper;
        this.integer = integer;
    }

    public Name name() {
        return name;
    }

    public boolean integer() {
        return integer;
    }

    public double lower() {
        return lower;
    }

    public double upper() {
        return upper;
    }

    public double cost() {
        return cost;
    }

    void addCost(double more) {
        cost += more;
    }

    /** Narrows the bounds, unless that would leave none: a contradiction must stay a row, for the solver to find. */
    boolean narrow(double least, double most) {
        double newLower = Math.max(lower, integer ? Math.ceil(least - LinearModel.TOLERANCE) : least);
        double newUpper = Math.min(upper, integer ? Math.floor(most + LinearModel.TOLERANCE) : most);
        if (newLower > newUpper + LinearModel.TOLERANCE) {
            return false;
        }
        upper = Math.max(lower, newUpper);
        lower = Math.min(newLower, upper);
        return true;
    }
}
