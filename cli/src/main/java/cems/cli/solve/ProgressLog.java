package cems.cli.solve;

import cems.model.Progress;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Consumer;

/** Shows objective, bound and gap as a solve goes, at most once a second. */
public final class ProgressLog implements Consumer<Progress> {
    private static final double SECONDS_BETWEEN_LINES = 1;

    private final PrintWriter err;
    private double shownAt;
    private boolean headed;

    /** Shows it on this stream. */
    public ProgressLog(PrintWriter err) {
        this.err = err;
    }

    @Override
    public synchronized void accept(Progress step) {
        // Lines thin out as a solve goes on, so that an hour's log stays readable.
        if (step.seconds() - shownAt >= Math.max(SECONDS_BETWEEN_LINES, shownAt / 20)) {
            if (!headed) {
                err.printf(Locale.ROOT, "%9s %18s %18s %9s%n", "seconds", "objective", "bound", "gap");
                headed = true;
            }
            shownAt = step.seconds();
            err.printf(
                    Locale.ROOT,
                    "%9.1f %18s %18s %9s%n",
                    shownAt,
                    TotalsText.money(step.objective()),
                    TotalsText.money(step.bound()),
                    TotalsText.percent(step.gap()));
            err.flush();
        }
    }
}
