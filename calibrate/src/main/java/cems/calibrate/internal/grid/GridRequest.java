package cems.calibrate.internal.grid;

import cems.calibrate.CalibrationOptions;
import cems.calibrate.LearningOptions;
import cems.ingest.DateRange;
import cems.ingest.SeriesOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the user chose for a grid's case.
 *
 * @param bids by column of the series, for further sources that can be curtailed
 * @param mustTake further columns of output that stays as it was
 */
public record GridRequest(
        List<String> authorities,
        DateRange days,
        CalibrationOptions calibration,
        LearningOptions learning,
        List<Path> series,
        SeriesOptions seriesOptions,
        Map<String, Double> bids,
        List<String> mustTake,
        Optional<GivenNetwork> network) {}
