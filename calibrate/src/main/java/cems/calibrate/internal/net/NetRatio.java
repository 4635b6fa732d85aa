package cems.calibrate.internal.net;

import java.util.OptionalDouble;

/** A unit's net MWh for each screened gross MWh, if its plant's figures give one, and a sentence that says how or why not. */
public record NetRatio(OptionalDouble value, String explanation) {
    static NetRatio none(String why) {
        return new NetRatio(OptionalDouble.empty(), why);
    }
}
