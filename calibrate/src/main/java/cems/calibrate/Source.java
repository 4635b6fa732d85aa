package cems.calibrate;

import java.util.Locale;

/** Where a parameter's value comes from. */
public enum Source {
    /** The unit's own records. */
    FITTED,
    /** Its own records, held to what is physically possible. */
    CONSTRAINED,
    /** Wholly or partly from units of its type, fuel and size. */
    BORROWED,
    /** A built-in value for its type or fuel. */
    DEFAULT,
    /** The user's overrides file. */
    OVERRIDE;

    /** The source as files spell it, such as {@code fitted}. */
    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }
}
