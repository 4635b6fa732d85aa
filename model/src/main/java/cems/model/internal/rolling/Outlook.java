package cems.model.internal.rolling;

import cems.model.Case;
import cems.model.Prices;
import cems.model.Solution;
import cems.model.SolveOptions;
import java.util.Optional;

/**
 * What the windows must leave to later hours, from a relaxation of all the hours that remain. The relaxation is rounded and
 * dispatched, so that it gives amounts. A price alone would leave a window free to use all or none of what it prices.
 */
public final class Outlook {
    /** Corrections come after this share of the hours that remained, so that together they cost a few relaxations. */
    private static final double CORRECT_AFTER = 0.25;

    private final Case whole;
    private final SolveOptions options;
    private Trajectory plan;
    private HorizonBound relaxation = HorizonBound.NONE;
    private int madeAt;

    /**
     * Relaxes the whole case, if it has anything to keep for later. The guess stands where that gives no schedule.
     *
     * @param guessCost what the units cost on that way, which sets the scale of a cap's first price
     */
    public Outlook(Case whole, SolveOptions options, Trajectory guess, double guessCost) {
        this.whole = whole;
        this.options = options;
        this.plan = guess;
        if (steers() && TimeBlock.isOne(whole, 0)) {
            relaxRest(Carryover.first(whole))
                    .ifPresent(rounded -> relaxation = new HorizonBound(rounded.bound(), rounded.boundPrices()));
        } else if (steers()) {
            LongOutlook.Pass pass = new LongOutlook(whole, options, guess, guessCost).find();
            plan = pass.trajectory();
            relaxation = new HorizonBound(Double.NEGATIVE_INFINITY, pass.multipliers());
        }
    }

    /** The outlook of a case that has not been run yet. */
    public static Outlook of(Case whole, SolveOptions options) {
        Trajectory even = Trajectory.even(whole);
        if (TimeBlock.isOne(whole, 0) || Budgets.capped(whole).isEmpty()) {
            return new Outlook(whole, options, even, 0);
        }
        // With no emissions in its guess, the search puts no price on a cap.
        LongOutlook.Pass unpriced = new LongOutlook(whole, options, even, 0).find();
        return new Outlook(whole, options, unpriced.trajectory(), unpriced.cost());
    }

    /** Whether the case has a cap or stored energy. */
    boolean steers() {
        return !Budgets.capped(whole).isEmpty() || !EnergyStore.all(whole).isEmpty();
    }

    /** The first relaxation, which is of the whole case. */
    HorizonBound relaxation() {
        return relaxation;
    }

    /** Relaxes the remaining hours anew from where the run really is, if that is due and they fit in one block. */
    public void correct(Carryover now) {
        if (steers()
                && now.hour() - madeAt >= CORRECT_AFTER * (whole.hours() - madeAt)
                && TimeBlock.isOne(whole, now.hour())) {
            relaxRest(now);
        }
    }

    /** The case of a window that leaves to later hours what they need. */
    public Case window(Carryover from, int end) {
        Case.Builder window = from.window(whole, end, plan.storedBefore(end));
        Budgets.share(whole, from, window, plan, from.hour(), end);
        return window.build();
    }

    private Optional<Solution> relaxRest(Carryover from) {
        madeAt = from.hour();
        Case rest = from.window(whole, whole.hours()).build();
        Optional<Prices> warm = relaxation.multipliers().or(options::startPrices);
        Optional<Solution> rounded = TimeBlock.rounded(rest, Parts.options(options, warm, rest, from.hour()));
        rounded.ifPresent(found ->
                plan = plan.with(Trajectory.of(whole, from, rest, found.schedule()), 0, from.hour(), rest.hours()));
        return rounded;
    }
}
