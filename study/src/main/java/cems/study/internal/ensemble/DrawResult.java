package cems.study.internal.ensemble;

import cems.model.Effect;
import cems.model.Emissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a sweep found on one draw of the inputs.
 *
 * @param number from 1
 * @param changes by bid, from the highest
 * @param held the same with {@link #heldGroup} as stated, and all else as drawn. Empty where only one group is drawn
 */
public record DrawResult(
        int number, List<InputGroup> groups, double fuelPriceSpread, List<Change> changes, List<Change> held) {
    /** One bid's effects, between the best schedules found. */
    public record Change(double cost, Emissions emissions) {
        public static Change of(Effect effect) {
            return new Change(effect.cost(), effect.emissions());
        }
    }

    /** The groups take turns. */
    public static InputGroup heldIn(int number, List<InputGroup> groups) {
        return groups.get((number - 1) % groups.size());
    }

    public InputGroup heldGroup() {
        return heldIn(number, groups);
    }

    /** The draws that two periods both have, each summed over the two. */
    public static List<DrawResult> plus(List<DrawResult> one, List<DrawResult> other) {
        Map<Integer, DrawResult> byNumber = new HashMap<>();
        other.forEach(draw -> byNumber.put(draw.number, draw));
        return one.stream()
                .flatMap(mine -> Stream.ofNullable(byNumber.get(mine.number))
                        .map(theirs -> new DrawResult(
                                mine.number,
                                mine.groups,
                                mine.fuelPriceSpread,
                                sums(mine.changes, theirs.changes),
                                sums(mine.held, theirs.held))))
                .toList();
    }

    private static List<Change> sums(List<Change> one, List<Change> other) {
        return IntStream.range(0, one.size())
                .mapToObj(at -> new Change(
                        one.get(at).cost + other.get(at).cost,
                        one.get(at).emissions.plus(other.get(at).emissions)))
                .toList();
    }
}
