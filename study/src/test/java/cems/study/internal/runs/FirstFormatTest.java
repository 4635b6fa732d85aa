package cems.study.internal.runs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.study.Settings;
import cems.study.Study;
import cems.study.StudyResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A synthetic study and its result in format 1, which every release must open. Never rewrite these files. */
class FirstFormatTest {
    @TempDir
    Path out;

    private static Path fixture(String name) throws Exception {
        return Path.of(FirstFormatTest.class.getResource("format-1/" + name).toURI());
    }

    private static List<Long> rounded(StudyResult result, String column) {
        return result.rows(result.cases().get(0)).stream()
                .map(row -> Math.round(((Number) row.get(column)).doubleValue()))
                .toList();
    }

    @Test
    void theStudyRuns() throws Exception {
        StudyResult result = Study.of(fixture("study.toml"), Settings.NONE).run(out);
        assertEquals(List.of(4800L, 5200L), rounded(result, "resource_cost"));
    }

    @Test
    void theStoredRunIsTakenUp() throws Exception {
        RunRecord stored = RunJson.read(fixture("run.json"), RunRecord.class);
        // The fixture's options name its series by another path than its checksums do.
        String text =
                Files.readString(fixture("run.json")).replaceFirst("--series=[^\"]*", "--series=/study/series.csv");
        Files.writeString(
                Files.createDirectory(out.resolve("runs")).resolve(stored.run().name() + ".json"), text);
        List<String> log = new ArrayList<>();
        StudyResult result =
                Study.of(fixture("study.toml"), Settings.NONE).withLog(log::add).run(out);
        assertTrue(log.contains("Runs: 1. Done already: 1. To do: 0."), log.toString());
        assertTrue(result.warnings().get(0).contains("stored in format 1"));
        assertEquals(List.of(0L, 0L), rounded(result, "cost_effect_low"));
        assertEquals(List.of(0L, 400L), rounded(result, "cost_effect_high"));
        assertEquals(List.of(0L, -92L), rounded(result, "co2_ton_effect"));
    }
}
