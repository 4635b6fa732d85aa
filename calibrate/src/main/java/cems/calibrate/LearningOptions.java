package cems.calibrate;

import cems.calibrate.internal.behaviour.Inference;
import cems.ingest.BadInputException;
import cems.ingest.DateRange;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What may be learned of a fleet's behaviour, and from what. Immutable. */
public final class LearningOptions {
    /** Everything is learned, and no real prices are known. */
    public static final LearningOptions DEFAULT =
            new LearningOptions(Set.of(), 120, Optional.empty(), Map.of(), CalibrationOptions.DEFAULT.threads());

    private static final int MOST_OUTAGE_HOURS = 8784;

    private final Set<String> leftOut;
    private final int outageHours;
    private final Optional<DateRange> days;
    private final Map<LocalDateTime, Double> prices;
    private final int threads;

    private LearningOptions(
            Set<String> leftOut,
            int outageHours,
            Optional<DateRange> days,
            Map<LocalDateTime, Double> prices,
            int threads) {
        this.leftOut = Set.copyOf(leftOut);
        this.outageHours = outageHours;
        this.days = days;
        this.prices = prices;
        this.threads = threads;
    }

    /** Leaves out some of outages, must-run, seasonal-max, adders, reserve and steam-scale. */
    public LearningOptions without(Collection<String> parts) {
        List<String> known =
                Arrays.stream(Inference.values()).map(Inference::text).toList();
        Set<String> all = new HashSet<>(leftOut);
        for (String part : parts) {
            String word = part.strip().toLowerCase(Locale.ROOT);
            if (!known.contains(word)) {
                throw new BadInputException(
                        "--without names '" + part + "'. Choose from " + String.join(", ", known) + ".");
            }
            all.add(word);
        }
        return new LearningOptions(all, outageHours, days, prices, threads);
    }

    /** Sets the shortest spell off that may be an outage. A base-load boiler's may be a twenty-fifth of it. */
    public LearningOptions withOutageHours(int hours) {
        if (hours < 1 || hours > MOST_OUTAGE_HOURS) {
            throw new BadInputException(
                    "--outage-hours is " + hours + ". Give 1 to " + MOST_OUTAGE_HOURS + ", or --without outages.");
        }
        return new LearningOptions(leftOut, hours, days, prices, threads);
    }

    /** Names the days to learn from. */
    public LearningOptions withDays(DateRange value) {
        return new LearningOptions(leftOut, outageHours, Optional.of(value), prices, threads);
    }

    /** Gives real prices in $/MWh, by the hour's beginning. Those of the learning hours set the level of learned costs. */
    public LearningOptions withPrices(Map<LocalDateTime, Double> value) {
        return new LearningOptions(
                leftOut, outageHours, days, Collections.unmodifiableMap(new HashMap<>(value)), threads);
    }

    /** Sets how many threads learn at once, which changes nothing that is learned. By default every core does. */
    public LearningOptions withThreads(int count) {
        return new LearningOptions(
                leftOut,
                outageHours,
                days,
                prices,
                CalibrationOptions.DEFAULT.withThreads(count).threads());
    }

    public Set<String> leftOut() {
        return leftOut;
    }

    public int outageHours() {
        return outageHours;
    }

    public Optional<DateRange> days() {
        return days;
    }

    public Map<LocalDateTime, Double> prices() {
        return prices;
    }

    public int threads() {
        return threads;
    }
}
