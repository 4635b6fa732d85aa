package cems.study;

import cems.calibrate.Ledger;
import cems.calibrate.Measurement;
import java.util.List;
import java.util.Map;

/**
 * What a backcast came to.
 *
 * @param finding in a sentence or two
 * @param errors by method, the model first and then its rivals
 * @param response the figures that a what-if leans on
 * @param notes what the model was given of the scored hours
 */
public record BackcastResult(
        String finding,
        Ledger observed,
        Ledger modelled,
        Map<String, List<Measurement>> errors,
        List<Measurement> response,
        List<String> notes) {}
