package cems.calibrate.internal.estimate;

import cems.calibrate.Estimate;
import cems.calibrate.Parameter;
import cems.calibrate.Source;
import cems.calibrate.Start;
import cems.calibrate.Warning;
import cems.calibrate.internal.hours.Timeline;
import java.util.List;
import java.util.Optional;

/** S, Ω and R: the median fuel from first firing to minimum run, for hot and cold starts apart where they differ. */
final class StartFuel implements Estimator {
    /** With fewer starts than this, the median is fitted but shaky. */
    private static final int PLENTY_OF_STARTS = 5;

    /** The starts whose fuel was measured, or all of them for a unit that starts often and measures none. */
    static List<Start> usable(Timeline timeline) {
        List<Start> measured =
                timeline.starts().stream().filter(Start::measured).toList();
        return measured.isEmpty() && timeline.starts().size() >= PLENTY_OF_STARTS ? timeline.starts() : measured;
    }

    @Override
    public void fit(Timeline timeline, Draft draft) {
        List<Start> starts = usable(timeline);
        Optional<ColdStarts> groups =
                ColdStarts.among(starts).filter(found -> !found.areMinutesLong(timeline.records()));
        List<Start> hot = groups.map(ColdStarts::hot).orElse(starts);
        if (starts.size() < StartProfile.ENOUGH_STARTS) {
            draft.defer(Parameter.STARTUP_FUEL, ColdStarts.fuel(starts).median(), starts.size());
        } else {
            draft.fitted(Parameter.STARTUP_FUEL, ColdStarts.fuel(hot).medianInterval(), hot.size());
        }
        if (starts.size() < PLENTY_OF_STARTS) {
            draft.warn(
                    Warning.Kind.FEW_STARTS,
                    "Start-up fuel rests on only " + Digits.count(starts.size(), "measured start") + ".");
        }
        if (groups.isPresent()) {
            int warmUp = StartProfile.warmUpHours(timeline.starts(), draft);
            draft.fitted(Parameter.COLD_AFTER, groups.get().afterHours() + warmUp, starts.size());
            draft.fitted(
                    Parameter.COLD_EXTRA,
                    groups.get().extra(),
                    groups.get().cold().size());
        } else {
            Estimate none =
                    new Estimate(0, starts.size() > PLENTY_OF_STARTS ? Source.FITTED : Source.DEFAULT, starts.size());
            draft.set(Parameter.COLD_AFTER, none);
            draft.set(Parameter.COLD_EXTRA, none);
        }
        StartEmissions.fit(hot, timeline.records(), draft);
    }

    /** The peers' value weighs as much as one start of the unit's own. */
    @Override
    public void complete(Draft draft, Peers peers) {
        if (!draft.owns(Parameter.STARTUP_FUEL)) {
            Estimate own = draft.get(Parameter.STARTUP_FUEL);
            Peers.Loan perMw = peers.lend(
                    draft,
                    Parameter.STARTUP_FUEL,
                    StartFuel::usualPerMw,
                    draft.technology().startMmbtuPerMw());
            double lent = perMw.value() * draft.maxMw();
            double weight = own.count() / (own.count() + 1.0);
            double blend = own.value() > 0 && lent > 0
                    ? Math.pow(own.value(), weight) * Math.pow(lent, 1 - weight)
                    : lent * (1 - weight);
            draft.settle(Parameter.STARTUP_FUEL, blend, perMw.source());
            draft.forget(Warning.Kind.FEW_STARTS);
            draft.warn(
                    Warning.Kind.FEW_STARTS,
                    "With " + Digits.count(own.count(), "measured start") + ", start-up fuel leans on "
                            + (perMw.source() == Source.BORROWED
                                    ? "similar units."
                                    : "a default for the unit's type."));
        }
        StartEmissions.complete(draft);
    }

    /** A borrower has one value for all its starts, so a lender's hot and cold ones are averaged by their number. */
    private static double usualPerMw(Draft peer) {
        Estimate hot = peer.get(Parameter.STARTUP_FUEL);
        Estimate extra = peer.get(Parameter.COLD_EXTRA);
        return hot.value() * (1 + extra.value() * extra.count() / (extra.count() + hot.count())) / peer.maxMw();
    }
}
