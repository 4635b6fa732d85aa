package cems.model.internal.decompose;

import cems.model.internal.search.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Turns the mix into commitments. It pins the hours in which a unit is partly on, the largest units first, and lets the
 * prices adjust, so that smaller units make up for each rounding.
 */
final class Dive {
    private static final double WHOLE = PriceSearch.p("whole", 1e-4);
    private static final int STEPS = (int) PriceSearch.p("steps", 300);
    private static final int ROUNDS = (int) PriceSearch.p("rounds", 2);
    private static final double BIAS = PriceSearch.p("bias", 3),
            GROW = PriceSearch.p("grow", 1.05),
            OG = PriceSearch.p("og", 0),
            LEN = PriceSearch.p("len", 0.5),
            OVER = PriceSearch.p("over", 1),
            POW = PriceSearch.p("pow", 1),
            NOISE = PriceSearch.p("dnoise", 0);

    private final Search search;
    private final PriceSearch prices;
    private final SplittableRandom random;

    int steps;
    /** Hours in a row in which a unit is partly on, and the proposal to which they would be rounded. */
    private record Stretch(UnitBlock unit, int from, int to, Proposal rounded, double weight, double priority) {}

    Dive(Search search, PriceSearch prices, SplittableRandom random) {
        this.search = search;
        this.prices = prices;
        this.random = random;
    }

    List<boolean[]> run() {
        for (int step = 0; step < STEPS && !search.isCutShort(); step++) {
            List<Stretch> stretches = stretches();
            if (stretches.isEmpty()) {
                break;
            }
            pin(stretches, step);
            steps++;
            prices.revalue();
            for (int round = 0; round < ROUNDS; round++) {
                prices.round();
            }
            prices.settle();
        }
        return prices.units.stream().map(unit -> unit.heaviest().on).toList();
    }

    private List<Stretch> stretches() {
        List<Stretch> stretches = new ArrayList<>();
        for (UnitBlock unit : prices.units) {
            double[] share = unit.onShare();
            for (int from = 0; from < share.length; from++) {
                int to = from;
                while (to < share.length && share[to] > WHOLE && share[to] < 1 - WHOLE) {
                    to++;
                }
                if (to > from) {
                    stretches.add(round(unit, from, to));
                    from = to;
                }
            }
        }
        stretches.sort(Comparator.comparingDouble(Stretch::priority).reversed());
        return stretches;
    }

    private Stretch round(UnitBlock unit, int from, int to) {
        Proposal best = unit.heaviest();
        double bestScore = 0;
        double bestWeight = 0;
        for (Proposal proposal : unit.proposals) {
            double weight = unit.proposals.stream()
                    .filter(other -> Arrays.equals(other.on, from, to, proposal.on, from, to))
                    .mapToDouble(other -> other.weight)
                    .sum();
            double onShare =
                    IntStream.range(from, to).filter(t -> proposal.on[t]).count() / (double) (to - from);
            double score =
                    weight * Math.pow(BIAS * Math.pow(GROW, steps), onShare) * Math.exp(NOISE * random.nextGaussian());
            if (proposal.weight > 0 && score > bestScore) {
                best = proposal;
                bestScore = score;
                bestWeight = weight;
            }
        }
        double size = search.instance.problem.units().get(unit.index).maxMw();
        return new Stretch(
                unit,
                from,
                to,
                best,
                bestWeight,
                size * Math.pow(to - from, LEN) * Math.pow(bestWeight, POW) * Math.exp(NOISE * random.nextGaussian()));
    }

    private void pin(List<Stretch> stretches, int step) {
        int[] pinned = new int[search.instance.hours];
        for (Stretch stretch : stretches) {
            int from = Math.min(stretch.from(), pinned.length - 1);
            int to = Math.min(stretch.to(), pinned.length);
            if (Arrays.stream(pinned, from, to).allMatch(count -> count < OVER + OG * step)
                    && stretch.unit().proposals.contains(stretch.rounded())) {
                stretch.unit().pin(stretch.rounded(), stretch.from(), stretch.to());
                IntStream.range(from, to).forEach(t -> pinned[t]++);
            }
        }
    }
}
