package cems.model.internal.thermal;

import java.util.Arrays;

/** A search's own decision on one unit's commitment in one hour. */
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
