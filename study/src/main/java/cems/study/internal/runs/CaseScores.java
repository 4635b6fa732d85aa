package cems.study.internal.runs;

import cems.study.Settings;
import cems.study.internal.backcast.CaseStanding;
import cems.study.internal.sweep.Curve;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How the runs' case folders have scored. It is read for each report and never stored, so a later backcast counts. */
final class CaseScores {
    private final Map<Settings, List<String>> byFolder = new HashMap<>();

    /** The record, with its case's caveat and score, if it has them. */
    RunRecord addTo(RunRecord record) throws IOException {
        if (record.status() != RunRecord.Status.DONE) {
            return record;
        }
        Settings folder = record.run().flags().only("case");
        if (!byFolder.containsKey(folder)) {
            byFolder.put(folder, CaseStanding.sentences(folder));
        }
        Curve curve = record.curve();
        for (String sentence : byFolder.getOrDefault(folder, List.of())) {
            curve = curve.withStanding(sentence);
        }
        return record.with(record.run(), curve);
    }
}
