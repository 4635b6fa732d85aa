package cems.calibrate.internal.estimate;

import cems.calibrate.Estimate;
import cems.calibrate.Parameter;
import cems.calibrate.Source;
import cems.calibrate.Start;
import cems.calibrate.Warning;
import cems.calibrate.internal.hours.Timeline;
import cems.calibrate.internal.statistics.ConfidenceInterval;
import cems.calibrate.internal.statistics.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/** S, Ω and R: the median fuel from first firing to minimum run, for hot and cold starts apart where they differ. */
final class StartFuel implements Estimator {
    /** Fewer starts than this give a median without an interval, so it leans on similar units where there are any. */
    private static final int PLENTY_OF_STARTS = 6;

    private static final int FEW_STARTS = 5;

    /** All the starts of a unit's sisters weigh as much as this many of its own at most. */
    private static final double MOST_SISTER_STARTS = 6;

    private static final double LEAST_COLD_EXTRA = 0.15;

    @Override
    public void fit(Timeline timeline, Draft draft) {
        List<Start> planned = PlannedStarts.of(timeline, draft);
        List<Start> measured = planned.stream().filter(Start::measured).toList();
        List<Start> starts = measured.size() >= StartProfile.ENOUGH_STARTS ? measured : planned;
        Optional<ColdStarts> groups =
                ColdStarts.among(starts).filter(found -> !found.areMinutesLong(timeline.records()));
        if (groups.isPresent() && !groups.get().isSupported()) {
            ConfidenceInterval extra = groups.get().extra();
            draft.warn(
                    Warning.Kind.UNSUPPORTED_COLD_START,
                    "Starts after " + groups.get().afterHours() + " hours off or more seem to burn "
                            + Digits.text(1 + extra.value())
                            + " times the fuel of the others, but the starts vary too much to tell. The fleet has one kind of start.");
            groups = Optional.empty();
        }
        List<Start> hot = groups.map(ColdStarts::hot).orElse(starts);
        draft.starts(new Draft.Starts(starts, groups.map(ColdStarts::afterHours).orElse(Integer.MAX_VALUE), false));
        if (starts.size() < StartProfile.ENOUGH_STARTS) {
            draft.defer(Parameter.STARTUP_FUEL, ColdStarts.fuel(starts).median(), starts.size());
        } else {
            draft.set(Parameter.STARTUP_FUEL, usualFuel(hot));
        }
        if (groups.isPresent()) {
            draft.fitted(
                    Parameter.COLD_AFTER,
                    groups.get().afterHours() + StartProfile.warmUpHours(planned, draft),
                    starts.size());
            draft.fitted(
                    Parameter.COLD_EXTRA,
                    groups.get().extra(),
                    groups.get().cold().size());
        } else {
            noColdStarts(starts.size() >= PLENTY_OF_STARTS ? Source.FITTED : Source.DEFAULT, draft);
        }
        StartEmissions.fit(hot, timeline, draft);
    }

    @Override
    public void complete(Draft draft, Peers peers) {
        Estimate own = draft.get(Parameter.STARTUP_FUEL);
        Draft.Starts starts = draft.starts();
        if (!starts.settled()) {
            lean(draft, peers);
        }
        Source source = draft.get(Parameter.STARTUP_FUEL).source();
        if (starts.all().size() < FEW_STARTS) {
            draft.warn(
                    Warning.Kind.FEW_STARTS,
                    "Start-up fuel rests on only " + Digits.count(starts.all().size(), "planned start")
                            + switch (source) {
                                case BORROWED -> ", and leans on similar units.";
                                case DEFAULT -> ", and leans on a default for the unit's type.";
                                default -> ".";
                            });
        }
        StartEmissions.complete(draft, own.value());
    }

    /** A turbine that is mostly at load in its first hour has a median of 0, but its starts are not free. */
    private static Estimate usualFuel(List<Start> starts) {
        ConfidenceInterval median = ColdStarts.fuel(starts).medianInterval();
        double mean = starts.stream().mapToDouble(Start::fuelMmbtu).average().orElseThrow();
        return median.value() == 0 && mean > 0
                ? new Estimate(mean, Source.CONSTRAINED, starts.size())
                : new Estimate(median.value(), Source.FITTED, starts.size(), median.low(), median.high());
    }

    private static void lean(Draft draft, Peers peers) {
        int coldFrom = draft.starts().coldFromHours();
        Predicate<Start> isCold = start -> start.hoursOff().orElse(0) >= coldFrom;
        Predicate<Start> isHot = coldFrom == Integer.MAX_VALUE
                ? start -> true
                : start -> start.hoursOff().orElse(coldFrom) < coldFrom;
        Estimate own = draft.get(Parameter.STARTUP_FUEL);
        OptionalDouble hot = blend(draft, peers, isHot);
        if (hot.isPresent()) {
            draft.settle(Parameter.STARTUP_FUEL, hot.getAsDouble(), Source.BORROWED);
        } else if (!draft.owns(Parameter.STARTUP_FUEL)) {
            double usual = draft.technology().startMmbtuPerMw() * draft.maxMw();
            double[] weights = {own.count(), 1};
            draft.settle(
                    Parameter.STARTUP_FUEL, geometricMean(new double[] {own.value(), usual}, weights), Source.DEFAULT);
        }
        OptionalDouble cold = coldFrom == Integer.MAX_VALUE ? OptionalDouble.empty() : blend(draft, peers, isCold);
        if (coldFrom < Integer.MAX_VALUE && (hot.isPresent() || cold.isPresent())) {
            double coldMmbtu = cold.orElse(own.value() * (1 + draft.value(Parameter.COLD_EXTRA)));
            double extra = coldMmbtu / draft.value(Parameter.STARTUP_FUEL) - 1;
            if (extra >= LEAST_COLD_EXTRA) {
                draft.settle(Parameter.COLD_EXTRA, extra, Source.BORROWED);
            } else {
                noColdStarts(Source.BORROWED, draft);
                blend(draft, peers, start -> true)
                        .ifPresentOrElse(
                                mmbtu -> draft.settle(Parameter.STARTUP_FUEL, mmbtu, Source.BORROWED),
                                () -> draft.fitted(
                                        Parameter.STARTUP_FUEL,
                                        fuel(draft, start -> true).medianInterval(),
                                        draft.starts().all().size()));
            }
        }
    }

    /**
     * The fuel of such starts, if the unit has too few and other units have some. Its own median weighs by its starts,
     * its sisters' by theirs, and that of other peers as one start. Fuel at QMIN is the measure of size.
     */
    private static OptionalDouble blend(Draft draft, Peers peers, Predicate<Start> such) {
        Sample own = fuel(draft, such);
        if (own.size() >= PLENTY_OF_STARTS) {
            return OptionalDouble.empty();
        }
        double size = draft.fuelAt(draft.minMw());
        Sample sisters = new Sample();
        for (Draft sister : peers.sisters(draft)) {
            double scale = size / sister.fuelAt(sister.minMw());
            sister.starts().all().stream().filter(such).forEach(start -> sisters.add(scale * start.fuelMmbtu()));
        }
        Sample others = Sample.of(
                peers.nearest(draft, peer -> peer.starts().all().size() >= StartProfile.ENOUGH_STARTS),
                peer -> fuel(peer, such).median() * size / peer.fuelAt(peer.minMw()));
        double[] weights = {
            own.size(),
            MOST_SISTER_STARTS * sisters.size() / (MOST_SISTER_STARTS + sisters.size()),
            Math.min(1, others.size())
        };
        return sisters.isEmpty() && others.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        geometricMean(new double[] {own.median(), sisters.median(), others.median()}, weights));
    }

    /** One MMBtu is added meanwhile, because a turbine's median start can be 0. */
    private static double geometricMean(double[] values, double[] weights) {
        double logs = 0;
        for (int i = 0; i < values.length; i++) {
            logs += weights[i] == 0 ? 0 : weights[i] * Math.log1p(values[i]);
        }
        return Math.expm1(logs / Arrays.stream(weights).sum());
    }

    private static Sample fuel(Draft draft, Predicate<Start> such) {
        return Sample.of(draft.starts().all(), start -> such.test(start) ? start.fuelMmbtu() : Double.NaN);
    }

    private static void noColdStarts(Source source, Draft draft) {
        Estimate none = new Estimate(0, source, draft.starts().all().size());
        draft.set(Parameter.COLD_AFTER, none);
        draft.set(Parameter.COLD_EXTRA, none);
    }
}
