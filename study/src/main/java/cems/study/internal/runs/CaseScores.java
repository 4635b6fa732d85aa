package cems.study.internal.runs;

import cems.study.Settings;
import cems.study.internal.backcast.CaseStanding;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** How the runs' case folders have scored. It is read for each report and never stored, so a later backcast counts. */
final class CaseScores {
    private final Map<Settings, Optional<String>> byFolder = new HashMap<>();

    /** The record, with its case's score if there is one to give. */
    RunRecord addTo(RunRecord record) throws IOException {
        if (record.status() != RunRecord.Status.DONE) {
            return record;
        }
        Settings folder = record.run().flags().only("case");
        if (!byFolder.containsKey(folder)) {
            byFolder.put(folder, CaseStanding.score(folder));
        }
        return byFolder.getOrDefault(folder, Optional.empty())
                .map(score -> record.with(record.run(), record.curve().withStanding(score)))
                .orElse(record);
    }
}
