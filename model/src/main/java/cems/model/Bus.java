package cems.model;

import java.util.OptionalDouble;

/**
 * A place in a network.
 *
 * @param zone a name for a group of buses, or empty. Only reports and readers use it
 * @param latitude in degrees north, for maps
 * @param longitude in degrees east
 */
public record Bus(String id, String zone, OptionalDouble latitude, OptionalDouble longitude) {
    /** Refuses a blank id, and coordinates that are not on Earth. */
    public Bus {
        Require.that(!id.isBlank(), "a bus's id is blank");
        Require.that(
                latitude.isPresent() == longitude.isPresent(), "bus " + id + " has only one of its two coordinates");
        Require.that(
                Math.abs(latitude.orElse(0)) <= 90 && Math.abs(longitude.orElse(0)) <= 180,
                "bus " + id + " lies at latitude " + latitude.orElse(0) + " and longitude " + longitude.orElse(0)
                        + ", which is not on Earth");
    }

    /** A bus with no zone and no coordinates. */
    public Bus(String id) {
        this(id, "", OptionalDouble.empty(), OptionalDouble.empty());
    }
}
