package cems.calibrate.internal.backcast;

import cems.ingest.DateRange;
import cems.model.Case;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * What to backcast.
 *
 * @param learnOn the days to learn from, in place of those of the fleet's calibration
 * @param outageHours the shortest spell off that may be an outage
 * @param market lays the user's prices, limits and reserve on a case that spans the scored and the learning hours
 */
public record Request(
        List<Member> fleet,
        Span scored,
        Optional<DateRange> learnOn,
        Set<Inference> inferences,
        int outageHours,
        UnaryOperator<Case> market) {}
