package cems.model.internal.branch;

import cems.model.Unit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Picks the counts that are worth strong branching: those with the best pseudo-costs, and the largest untried ones. */
final class BranchingRule {
    /** A count nearer than this to a whole number is branched on only if no other is left. */
    private static final double CLEARLY_FRACTIONAL = 0.02;

    private static final double FRACTIONAL = 1e-4;

    /** Counts of one group that differ by less than this most likely belong to the same spell. */
    private static final double SAME_SPELL = 0.01;

    /** A count and its value at a node. */
    record Candidate(UnitCount count, double value) {
        double fraction() {
            return value - Math.floor(value);
        }

        Node child(Node parent, boolean up) {
            return parent.with(List.of(count.branch(value, up)));
        }
    }

    /** The gains in the bound for each whole unit rounded down and up, summed over some trials. */
    private record PseudoCost(double down, double up, int trials) {}

    private final List<Unit> units;
    private final int hours;
    private final List<BitSet> groups;
    private final List<BitSet> singles;
    private final Map<UnitCount, PseudoCost> known = new HashMap<>();

    BranchingRule(List<Unit> units, int hours) {
        this.units = units;
        this.hours = hours;
        groups = LikeUnits.of(units);
        singles = IntStream.range(0, units.size())
                .mapToObj(g -> {
                    BitSet one = new BitSet();
                    one.set(g);
                    return one;
                })
                .toList();
    }

    /** Up to so many tried and untried candidates. There are none if every unit is wholly on or off. */
    List<Candidate> candidates(Node node, int tried, int untried) {
        double[][] shares =
                IntStream.range(0, units.size()).mapToObj(node::onShare).toArray(double[][]::new);
        List<Candidate> all = fractional(groups, shares, CLEARLY_FRACTIONAL);
        all = all.isEmpty() ? fractional(singles, shares, CLEARLY_FRACTIONAL) : all;
        all = all.isEmpty() ? fractional(singles, shares, FRACTIONAL) : all;
        all.sort(Comparator.comparingDouble(this::score).reversed());
        List<Candidate> chosen = new ArrayList<>();
        int[] room = {untried, tried};
        for (Candidate next : all) {
            int kind = known.containsKey(next.count) ? 1 : 0;
            if (room[kind] > 0 && chosen.stream().noneMatch(other -> sameSpell(next, other))) {
                chosen.add(next);
                room[kind]--;
            }
        }
        return chosen;
    }

    /** Whether each group's count is whole, so that the node is near a schedule. */
    boolean hasWholeCounts(List<Candidate> candidates) {
        return candidates.isEmpty() || !groups.contains(candidates.get(0).count.units());
    }

    void learn(Candidate candidate, double gainDown, double gainUp) {
        known.merge(
                candidate.count,
                new PseudoCost(gainDown / candidate.fraction(), gainUp / (1 - candidate.fraction()), 1),
                (one, other) -> new PseudoCost(one.down + other.down, one.up + other.up, one.trials + other.trials));
    }

    private List<Candidate> fractional(List<BitSet> sets, double[][] shares, double least) {
        List<Candidate> found = new ArrayList<>();
        for (BitSet set : sets) {
            double[] counts = new double[hours];
            double mw = 1;
            for (int g = set.nextSetBit(0); g >= 0; g = set.nextSetBit(g + 1)) {
                mw = Math.max(mw, units.get(g).maxMw());
                for (int t = 0; t < hours; t++) {
                    counts[t] += shares[g][t];
                }
            }
            for (int t = 0; t < hours; t++) {
                if (Math.abs(counts[t] - Math.rint(counts[t])) > least) {
                    found.add(new Candidate(new UnitCount(set, mw, t), counts[t]));
                }
            }
        }
        return found;
    }

    /** Comparable among tried counts, and among untried ones. */
    private double score(Candidate candidate) {
        double balance = candidate.fraction() * (1 - candidate.fraction());
        PseudoCost cost = known.get(candidate.count);
        return cost == null
                ? balance * candidate.count.mw() * candidate.count.mw()
                : balance * (cost.down / cost.trials + 1) * (cost.up / cost.trials + 1);
    }

    private static boolean sameSpell(Candidate one, Candidate other) {
        return one.count.units().equals(other.count.units()) && Math.abs(one.value - other.value) < SAME_SPELL;
    }
}
