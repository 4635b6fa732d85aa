package cems.study.internal.sweep;

import cems.model.Tightening;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a curve rests on.
 *
 * @param gap the one asked for, within which the spread was searched
 * @param standing sentences on how well the case stands for its grid
 * @param lowDemand empty unless the case was built from records
 */
public record Basis(
        int units,
        int buses,
        int hours,
        double gap,
        Tightening tightening,
        List<String> standing,
        Optional<LowDemand> lowDemand) {
    /** The same with one more sentence on its standing. */
    Basis with(String sentence) {
        List<String> all = Stream.concat(standing.stream(), Stream.of(sentence)).toList();
        return new Basis(units, buses, hours, gap, tightening, all, lowDemand);
    }

    /** That of two periods together. The later case of {@link Tightening} is the less satisfying. */
    Basis plus(Basis other) {
        return new Basis(
                Math.max(units, other.units),
                buses,
                hours + other.hours,
                gap,
                Collections.max(List.of(tightening, other.tightening)),
                Stream.concat(standing.stream(), other.standing.stream())
                        .distinct()
                        .toList(),
                lowDemand.flatMap(mine -> other.lowDemand.map(mine::plus)));
    }
}
