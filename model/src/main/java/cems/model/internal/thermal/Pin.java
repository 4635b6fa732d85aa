package cems.model.internal.thermal;

import java.util.Arrays;

/** A search's own decision on one binary in one hour: whether a unit is committed, or whether a plant is charging. */
public enum Pin {
    FREE,
    ON,
    OFF;

    /** No decision in any hour. */
    public static Pin[] none(int hours) {
        Pin[] pins = new Pin[hours];
        Arrays.fill(pins, FREE);
        return pins;
    }

    public static Pin to(boolean on) {
        return on ? ON : OFF;
    }
}
