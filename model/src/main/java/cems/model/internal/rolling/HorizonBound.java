package cems.model.internal.rolling;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.Prices;
import cems.model.Progress;
import cems.model.Schedule;
import cems.model.Solution;
import cems.model.SolveOptions;
import cems.model.internal.decompose.DualFunction;
import cems.model.internal.solve.Engine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * A proven bound for a whole rolled horizon. Any multipliers prove one, so those of the windows and of the outlook are tried
 * on the whole case. Where they leave the gap open, the relaxation goes on from them.
 */
public record HorizonBound(double bound, Optional<Prices> multipliers) {
    static final HorizonBound NONE = new HorizonBound(Double.NEGATIVE_INFINITY, Optional.empty());

    static HorizonBound of(Case whole, Solution rolled, Trajectory way, HorizonBound outlook, SolveOptions options) {
        HorizonBound best = better(better(outlook, at(whole, outlook.multipliers())), at(whole, rolled.boundPrices()));
        if (new Progress(0, rolled.totals().objective(), best.bound()).gap() <= options.gap()) {
            return best;
        }
        Optional<Prices> warm = best.multipliers().or(options::startPrices).or(rolled::prices);
        return better(best, relax(whole, way, block -> block.beginning(way), warm, options));
    }

    /**
     * Relaxes a case of any length from the options' start prices, block by block where it is long, so that memory stays
     * level. A long case's caps keep their start prices.
     *
     * @param guide a good schedule, in whose state each block begins. Were its units free, their first start would cost
     *     nothing, and the blocks' multipliers would not fit together
     */
    public static HorizonBound relax(Case whole, Schedule guide, SolveOptions options) {
        Carryover state = Carryover.first(whole);
        Trajectory way = Trajectory.of(whole, state, whole, guide);
        Map<Integer, Carryover> beginnings = new HashMap<>();
        for (TimeBlock block : TimeBlock.cover(whole)) {
            if (block.seenFrom() > state.hour()) {
                state = state.after(whole, guide, state.hour(), block.seenFrom() - state.hour());
            }
            beginnings.put(block.from(), state);
        }
        return relax(
                whole,
                way,
                block -> Objects.requireNonNull(beginnings.get(block.from())),
                options.startPrices(),
                options);
    }

    private static HorizonBound relax(
            Case whole,
            Trajectory way,
            Function<TimeBlock, Carryover> beginning,
            Optional<Prices> warm,
            SolveOptions options) {
        SolveOptions quiet = options.withProgress(step -> {});
        if (TimeBlock.isOne(whole, 0)) {
            return Engine.relax(whole, Parts.options(quiet, warm, whole, 0))
                    .map(found -> new HorizonBound(found.bound(), Optional.of(found.multipliers())))
                    .orElse(NONE);
        }
        Emissions capPrices = warm.map(Prices::capPerMass).orElse(Emissions.NONE);
        List<Optional<Prices>> multipliers = new ArrayList<>();
        for (TimeBlock block : TimeBlock.cover(whole)) {
            if (options.stop().getAsBoolean()) {
                return NONE;
            }
            Case part = block.problem(beginning.apply(block), way, capPrices);
            multipliers.add(Engine.relax(part, Parts.options(quiet, warm, part, block.seenFrom()))
                    .map(found -> block.own(found.multipliers(), capPrices)));
        }
        return at(whole, HourlyPrices.join(multipliers));
    }

    private static HorizonBound at(Case whole, Optional<Prices> multipliers) {
        return multipliers
                .map(prices -> HourlyPrices.withCaps(prices, prices.capPerMass()))
                .map(prices -> new HorizonBound(DualFunction.at(whole, prices), Optional.of(prices)))
                .orElse(NONE);
    }

    private static HorizonBound better(HorizonBound one, HorizonBound other) {
        return other.bound() > one.bound() ? other : one;
    }
}
