package cems.calibrate;

import cems.ingest.DateRange;
import cems.model.Case;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tech.tablesaw.api.Table;

/** A balancing authority over some days, as {@link GridBuilder} made it. {@code docs/grids.md} lists the tables' columns. */
public interface GridCase {
    /** EIA's code of each authority, with its name. */
    Map<String, String> authorities();

    /** The case to solve. Its demand is the fleet's recorded net output, plus all that can be curtailed. */
    Case problem();

    /** The days that all parameters and behaviour were learned from. */
    DateRange learnedOn();

    /** The standard time of the case's hours, if any plant's state is known. */
    Optional<ZoneOffset> standardOffset();

    /** The units' parameters in net MW, with the evidence for them. */
    FleetCalibration calibration();

    /** What was learned beyond them, and what each unit did in each hour. */
    Behaviour behaviour();

    /** The real price in each of the case's hours, in $/MWh, or NaN. */
    double[] realPrices();

    /** The authority's plants, each with its part in the case. */
    Table plants();

    /** The monitored units that are not in the fleet, each with its reason and its output in the case's days. */
    Table leftOut();

    /** The monthly price of each fuel at each plant, and its source. */
    Table fuelPrices();

    /** A given load beside the output that met it, hour by hour. */
    Optional<Table> reconciliation();

    /** What the comparisons with given series found, in sentences. */
    List<String> findings();

    /** What is missing or was assumed, as the builder's listener was told. */
    List<String> notices();
}
