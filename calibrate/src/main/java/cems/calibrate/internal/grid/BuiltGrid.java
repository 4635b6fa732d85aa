package cems.calibrate.internal.grid;

import cems.calibrate.Behaviour;
import cems.calibrate.FleetCalibration;
import cems.calibrate.GridCase;
import cems.ingest.DateRange;
import cems.model.Case;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tech.tablesaw.api.Table;

/** What {@link GridAssembly} made. */
record BuiltGrid(
        Map<String, String> authorities,
        Case problem,
        DateRange learnedOn,
        Optional<ZoneOffset> standardOffset,
        FleetCalibration calibration,
        Behaviour behaviour,
        GivenSeries series,
        Table plants,
        Table leftOut,
        Table fuelPrices,
        Optional<Table> reconciliation,
        List<String> findings,
        List<String> notices)
        implements GridCase {
    @Override
    public double[] realPrices() {
        return series.hourlyPrices();
    }
}
