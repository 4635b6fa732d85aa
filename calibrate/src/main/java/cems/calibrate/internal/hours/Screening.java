package cems.calibrate.internal.hours;

import cems.ingest.UnitHistory;
import cems.ingest.UnitType;
import cems.model.Unit;
import java.util.BitSet;
import java.util.Optional;

/** A unit's records without the faults of reporting that would mislead every estimator, and the hours that were mended. */
public final class Screening {
    private final Records records;
    private final double reportedMwh;
    private final BitSet wrongLoads;
    private BitSet dropouts = new BitSet();
    private BitSet steamRestored = new BitSet();
    private Optional<SteamBasis> steamBasis = Optional.empty();
    private Optional<OutputRange> range = Optional.empty();

    private Screening(UnitHistory history) {
        records = new Records(history);
        reportedMwh = records.totalMwh();
        wrongLoads = WrongLoads.find(records);
        wrongLoads.stream().forEach(hour -> records.replaceLoad(hour, Double.NaN));
        WrongLoads.lackingFuel(records).stream().forEach(records::distrustHeat);
    }

    /** Screens the records of a unit that is yet to be fitted, in reported MW. */
    public static Screening of(UnitHistory history, UnitType type, Optional<SteamBasis> knownBasis) {
        Screening screening = new Screening(history);
        Records records = screening.records;
        boolean cycle = type == UnitType.COMBINED_CYCLE;
        screening.range = cycle ? OutputRange.ofCombinedCycle(records) : OutputRange.of(records);
        screening.restoreSteam(knownBasis.or(() -> screening.range.flatMap(range -> SteamBasis.of(records, range))));
        if (!screening.steamRestored.isEmpty()) {
            screening.range = OutputRange.ofCombinedCycle(records);
        }
        screening.range.ifPresent(range -> screening.forgetDropouts(range, type));
        return screening;
    }

    /** Any records of a fitted unit in the MW of its parameters, without impossible loads. Dropouts stay off hours. */
    public static Records onBasisOf(Unit unit, double outputScale, UnitHistory history) {
        Screening screening = new Screening(history);
        if (unit.type().equals(UnitType.COMBINED_CYCLE.label())) {
            screening.restoreSteam(SteamBasis.of(unit, outputScale));
        }
        screening.records.scaleOutput(outputScale);
        return screening.records;
    }

    public Records records() {
        return records;
    }

    /** The loads at which the unit runs, unless it has hardly an hour at load. */
    public Optional<OutputRange> range() {
        return range;
    }

    /** The output before any hour was mended. */
    public double reportedMwh() {
        return reportedMwh;
    }

    /** The hours whose load now counts as blank. */
    public BitSet wrongLoads() {
        return wrongLoads;
    }

    /** The hours that were reported as off, and now count as holes. */
    public BitSet dropouts() {
        return dropouts;
    }

    /** The hours to which the steam turbine's output was added. */
    public BitSet steamRestored() {
        return steamRestored;
    }

    /** The line by which they were found. */
    public Optional<SteamBasis> steamBasis() {
        return steamBasis;
    }

    private void restoreSteam(Optional<SteamBasis> basis) {
        steamBasis = basis;
        basis.ifPresent(line -> steamRestored = line.restore(records));
    }

    private void forgetDropouts(OutputRange running, UnitType type) {
        dropouts = Dropouts.find(records, running, type);
        dropouts.stream().forEach(records::forget);
    }
}
