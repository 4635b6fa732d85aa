package cems.calibrate;

import java.util.function.Consumer;

/** How to calibrate. Immutable: start from {@link #DEFAULT}. */
public final class CalibrationOptions {
    /** The robust rules, gross output, three start-up hours at most, one fuel line, and every core. */
    public static final CalibrationOptions DEFAULT = new CalibrationOptions();

    /** Which estimators to use. */
    public enum Rules {
        /** Those that {@code docs/calibration.md} describes. */
        ROBUST,
        /** The appendix's plain ones, for comparison. */
        PAPER
    }

    private Rules rules = Rules.ROBUST;
    private int startupHours = 3;
    private int segments = 1;
    private boolean net;
    private boolean addSteam;
    private int threads = Runtime.getRuntime().availableProcessors();

    private CalibrationOptions() {}

    public Rules rules() {
        return rules;
    }

    /** The most hours in a start-up profile. Warm-up before them counts into the minimum down time. */
    public int startupHours() {
        return startupHours;
    }

    /** The most segments in a fuel curve. */
    public int segments() {
        return segments;
    }

    /** Whether output is net of the plant's own use. */
    public boolean net() {
        return net;
    }

    /** Whether combined cycles that leave out their steam turbine get its output scaled in. */
    public boolean addSteam() {
        return addSteam;
    }

    /** How many units to fit at once. The result does not depend on it. */
    public int threads() {
        return threads;
    }

    public CalibrationOptions withRules(Rules value) {
        return changed(copy -> copy.rules = value);
    }

    public CalibrationOptions withStartupHours(int value) {
        return changed(copy -> copy.startupHours = within("start-up hours", value, 0, 48));
    }

    public CalibrationOptions withSegments(int value) {
        return changed(copy -> copy.segments = within("segments", value, 1, 10));
    }

    public CalibrationOptions withNet(boolean value) {
        return changed(copy -> copy.net = value);
    }

    public CalibrationOptions withAddSteam(boolean value) {
        return changed(copy -> copy.addSteam = value);
    }

    public CalibrationOptions withThreads(int value) {
        return changed(copy -> copy.threads = within("threads", value, 1, 1024));
    }

    private static int within(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(
                    "The number of " + name + " is " + value + ". Give " + least + " to " + most + ".");
        }
        return value;
    }

    private CalibrationOptions changed(Consumer<CalibrationOptions> change) {
        CalibrationOptions copy = new CalibrationOptions();
        copy.rules = rules;
        copy.startupHours = startupHours;
        copy.segments = segments;
        copy.net = net;
        copy.addSteam = addSteam;
        copy.threads = threads;
        change.accept(copy);
        if (copy.rules == Rules.PAPER && copy.segments > 1) {
            throw new IllegalArgumentException(
                    "The paper's fuel curve is one line. Ask for segments or for its rules, not both.");
        }
        return copy;
    }
}
