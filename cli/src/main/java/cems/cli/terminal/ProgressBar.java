package cems.cli.terminal;

import java.io.PrintWriter;
import java.util.Locale;

/** A bar that redraws one line of a terminal, and writes nothing anywhere else. */
public final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 24;

    private final PrintWriter err;
    private final String label;
    private final boolean shown = Terminal.isInteractive();
    private int drawnPerMille = -1;
    private int drawnChars;

    public ProgressBar(PrintWriter err, String label) {
        this.err = err;
        this.label = label;
    }

    public synchronized void show(long done, long total) {
        int perMille = (int) (1000 * Math.min(1, (double) done / Math.max(total, 1)));
        if (shown && perMille != drawnPerMille) {
            int filled = perMille * WIDTH / 1000;
            String bar = "#".repeat(filled) + "-".repeat(WIDTH - filled);
            String line = String.format(Locale.ROOT, "%s [%s] %5.1f%%", label, bar, perMille / 10.0);
            err.print("\r" + line);
            err.flush();
            drawnPerMille = perMille;
            drawnChars = line.length();
        }
    }

    /** Wipes the bar, so that a message can take its line. It returns at the next {@link #show}. */
    public synchronized void clear() {
        if (drawnPerMille >= 0) {
            err.print("\r" + " ".repeat(drawnChars) + "\r");
            err.flush();
            drawnPerMille = -1;
        }
    }

    @Override
    public void close() {
        clear();
    }
}
