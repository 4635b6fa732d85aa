package cems.study.internal.runs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.ingest.BadInputException;
import cems.study.Settings;
import cems.study.Study;
import cems.study.StudyResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A synthetic ensemble in format 2, which every release must open. Never rewrite these files. */
class SecondFormatTest {
    @TempDir
    Path out;

    private Study stored(int formatVersion) throws Exception {
        Path fixture = Path.of(SecondFormatTest.class.getResource("format-2").toURI());
        Path runs = Files.createDirectory(out.resolve("runs"));
        try (Stream<Path> files = Files.list(fixture.resolve("runs"))) {
            for (Path file : files.toList()) {
                Files.writeString(
                        runs.resolve(file.getFileName()),
                        Files.readString(file).replace("format_version\": 2", "format_version\": " + formatVersion));
            }
        }
        return Study.of(fixture.resolve("study.toml"), Settings.NONE);
    }

    @Test
    void theSweepAndItsDrawsAreTakenUp() throws Exception {
        List<String> log = new ArrayList<>();
        StudyResult result = stored(2).withLog(log::add).run(out);
        assertTrue(log.contains("Runs: 3. Done already: 3. To do: 0."), log.toString());
        Map<String, Object> row = result.rows("").get(1);
        assertEquals(-92, (Double) row.get("co2_ton_effect_high"), 0.01);
        assertEquals((300.995 + 581.518) / 2, (Double) row.get("cost_effect_mean"), 0.01);
        assertEquals("resolved", row.get("tightening"));
        String basis = result.finding("").get(1);
        assertTrue(basis.contains("in 1 of the 3 hours") && basis.contains("cems 0.2.0-fixture"), basis);
    }

    @Test
    void aLaterFormatIsRefusedAndLeftAlone() throws Exception {
        Study study = stored(99);
        String message =
                assertThrows(BadInputException.class, () -> study.run(out)).getMessage();
        assertTrue(message.contains("format 99"), message);
    }
}
