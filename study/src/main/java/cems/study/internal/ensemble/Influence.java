package cems.study.internal.ensemble;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.FDistribution;

/**
 * How far one group of inputs moves an effect.
 *
 * @param shift the root mean square of what holding the group fixed does to a draw's effect
 * @param draws in how many it was held fixed
 */
public record Influence(InputGroup group, double shift, int draws) {
    /** The largest first. There are none unless there are several groups, and each was held fixed in some draw. */
    public static List<Influence> ranked(List<DrawResult> draws, int bid, EffectKind kind) {
        Map<InputGroup, DoubleSummaryStatistics> squares = new EnumMap<>(InputGroup.class);
        draws.stream().filter(draw -> !draw.held().isEmpty()).forEach(draw -> {
            double shift =
                    kind.of(draw.changes().get(bid)) - kind.of(draw.held().get(bid));
            squares.computeIfAbsent(draw.heldGroup(), group -> new DoubleSummaryStatistics())
                    .accept(shift * shift);
        });
        if (squares.isEmpty() || squares.size() < draws.get(0).groups().size()) {
            return List.of();
        }
        return squares.entrySet().stream()
                .map(each ->
                        new Influence(each.getKey(), Math.sqrt(each.getValue().getAverage()), (int)
                                each.getValue().getCount()))
                .sorted(Comparator.comparingDouble(Influence::shift).reversed())
                .toList();
    }

    /** Whether the draws settle that this moves the effect more, by a two-sided F test at 5%. */
    public boolean isClearlyAbove(Influence other) {
        double critical = new FDistribution(null, draws, other.draws).inverseCumulativeProbability(0.975);
        return shift * shift > critical * other.shift * other.shift;
    }
}
