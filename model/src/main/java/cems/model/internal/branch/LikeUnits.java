package cems.model.internal.branch;

import cems.model.Unit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Groups units that can stand in for each other. Any grouping keeps the bound true; a good one keeps the tree small. */
final class LikeUnits {
    private static final double SIZE_RATIO = 1.25;
    private static final double MINIMUM_SHARE = 0.08;
    private static final int UP_TIME_RATIO = 2;

    private LikeUnits() {}

    /** The groups, the largest units first. */
    static List<BitSet> of(List<Unit> units) {
        List<Unit> largest = new ArrayList<>();
        List<BitSet> groups = new ArrayList<>();
        IntStream.range(0, units.size())
                .boxed()
                .sorted(Comparator.comparingDouble(g -> -units.get(g).maxMw()))
                .forEach(g -> {
                    int group = 0;
                    while (group < groups.size() && !alike(largest.get(group), units.get(g))) {
                        group++;
                    }
                    if (group == groups.size()) {
                        largest.add(units.get(g));
                        groups.add(new BitSet());
                    }
                    groups.get(group).set(g);
                });
        return groups;
    }

    private static boolean alike(Unit larger, Unit smaller) {
        return larger.maxMw() < SIZE_RATIO * smaller.maxMw()
                && Math.abs(larger.minMw() - smaller.minMw()) < MINIMUM_SHARE * larger.maxMw()
                && larger.minUpHours() / UP_TIME_RATIO < smaller.minUpHours()
                && smaller.minUpHours() / UP_TIME_RATIO < larger.minUpHours();
    }
}
