package cems.cli.study;

import static cems.cli.study.WindyNights.rounded;
import static org.junit.jupiter.api.Assertions.assertEquals;

import cems.cli.Cems;
import java.nio.file.Path;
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

    @Test
    void theStudyRuns() throws Exception {
        Cems.run("sweep", "--study", fixture("study.toml"), "--out", out).exits(0);
        assertEquals(List.of(4800L, 5200L), rounded(out.resolve("sweep.csv"), "resource_cost"));
    }

    @Test
    void theStoredRunGivesItsTable() throws Exception {
        RunRecord stored = Json.read(fixture("run.json"), RunRecord.class);
        ResultFiles.write(out, new Gathered("Stored", List.of(stored)), draft -> {});
        assertEquals(List.of(0L, 400L), rounded(out.resolve("sweep.csv"), "cost_effect_high"));
        assertEquals(List.of(0.0, -26.0), stored.run().flags().bids());
    }
}
