package cems.study.internal.sweep;

import cems.model.Tightening;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a curve rests on.
 *
 * @param gap the one asked for, within which the spread was searched
 * @param standing sentences on how well the case stands for its grid
 */
public record Basis(int units, int hours, double gap, Tightening tightening, List<String> standing) {
    /** That of two periods together. The later case of {@link Tightening} is the less satisfying. */
    Basis plus(Basis other) {
        return new Basis(
                Math.max(units, other.units),
                hours + other.hours,
                gap,
                Collections.max(List.of(tightening, other.tightening)),
                Stream.concat(standing.stream(), other.standing.stream())
                        .distinct()
                        .toList());
    }
}
