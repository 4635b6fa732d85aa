package cems.calibrate.internal.audit;

import cems.calibrate.FitAudit;
import cems.calibrate.UnitCalibration;
import cems.calibrate.Warning;
import cems.calibrate.internal.estimate.Digits;
import java.util.List;
import java.util.StringJoiner;

/** All that is needed to audit one unit, with its fitted values or a user's. */
public record Auditor(RecordsAudit records, PeerNorms peers) {
    /** Audits the values, and adds a warning of each kind that applies. */
    public FitAudit audit(UnitCalibration unit, List<Warning> warnings) {
        List<FitAudit.Total> totals = records.totals(unit.unit());
        StringJoiner misses = new StringJoiner(" ");
        for (FitAudit.Total total : totals) {
            if (!total.cause().isEmpty()) {
                misses.add("Replayed " + total.description() + " is " + Digits.text(total.replayed()) + ", or "
                        + Digits.percent(1 + total.difference()) + " of the recorded " + Digits.text(total.recorded())
                        + ". "
                        + total.cause());
            }
        }
        if (misses.length() > 0) {
            warnings.add(new Warning(Warning.Kind.FAR_FROM_RECORDS, misses.toString()));
        }
        List<String> doubts = peers.doubts(unit);
        if (!doubts.isEmpty()) {
            warnings.add(new Warning(Warning.Kind.FAR_FROM_PEERS, String.join(" ", doubts)));
        }
        return new FitAudit(totals, peers.medians(unit.unit()));
    }
}
