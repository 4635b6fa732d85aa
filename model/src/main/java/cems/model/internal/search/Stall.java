package cems.model.internal.search;

import cems.model.Case;
import cems.model.Progress;
import cems.model.Unit;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tells, once, that a solve's gap has all but stopped falling. It only watches, and never changes the search. */
final class Stall {
    /** The gap is noted after this many seconds, and compared each time that the seconds have doubled. */
    private static final double FIRST_SECONDS = 10;

    /** It has stalled if this share of what was left to prove is still left. */
    private static final double STILL_LEFT = 0.7;

    /** A unit is large if it is this share of the least demand that the fleet must meet. */
    private static final double LARGE = 0.05;

    private final Case problem;
    private final double asked;
    private volatile Progress last =
            new Progress(FIRST_SECONDS / 2, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    private volatile boolean told;

    Stall(Case problem, double asked) {
        this.problem = problem;
        this.asked = asked;
    }

    /** Whether it is time to look at the gap again. */
    boolean isDue(double seconds) {
        return !told && seconds >= 2 * last.seconds();
    }

    /** The notice, if this is the moment for it. */
    Optional<String> notice(Progress now) {
        if (!isDue(now.seconds())) {
            return Optional.empty();
        }
        Progress before = last;
        last = now;
        told = Double.isFinite(before.gap())
                && now.gap() > asked
                && now.gap() - asked > STILL_LEFT * (before.gap() - asked);
        return told
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "The gap has stalled at %.2g%% after %.0f s, and proving %.2g%% may take very long. %s"
                                + " Outside a study, Ctrl-C keeps the best schedule. Next time, give --gap %.2g or a --time-limit.",
                        100 * now.gap(),
                        now.seconds(),
                        100 * asked,
                        cause(),
                        1.1 * now.gap()))
                : Optional.empty();
    }

    private String cause() {
        double largestMw =
                problem.units().stream().mapToDouble(Unit::maxMw).max().orElse(0);
        double leastMw = IntStream.range(0, problem.hours())
                .mapToDouble(this::netDemandMw)
                .min()
                .orElse(0);
        String storage =
                problem.storage().isEmpty() || problem.renewables().stream().allMatch(each -> each.bidPerMwh() >= 0)
                        ? ""
                        : " At negative prices, it also lets storage charge and discharge in one hour.";
        if (largestMw > LARGE * leastMw) {
            return String.format(
                    Locale.ROOT,
                    "The bound lets part of a unit run, which matters here: units of up to %,.0f MW meet a net demand as low as"
                            + " %,.0f MW.%s",
                    largestMw,
                    leastMw,
                    storage);
        }
        return problem.network().isPresent()
                ? "The bound lets part of a unit run, which matters where a few units serve a place behind a full line."
                        + storage
                : "The bound lets part of a unit run, and only a long search closes the last of the gap that this leaves."
                        + storage;
    }

    private double netDemandMw(int hour) {
        return problem.demandMw(hour)
                - problem.renewables().stream()
                        .mapToDouble(each -> each.availableMw(hour))
                        .sum();
    }
}
