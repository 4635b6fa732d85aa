package cems.cli.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.calibrate.FleetFile;
import cems.cli.Cems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demo goes all the way, and can be run again into the same folder. */
class DemoCommandTest {
    @Test
    void endsInAProvenSchedule(@TempDir Path folder) throws IOException {
        Path out = folder.resolve("with space");
        Path decoy = Files.createDirectories(out.resolve("synthetic")).resolve("series.csv");
        Files.writeString(decoy, "mine");
        assertTrue(Cems.run("demo", "--out", out).exits(2).err().contains(decoy.toString()));
        Path bystander = Files.move(decoy, decoy.resolveSibling("notes.txt"));
        for (int run = 0; run < 2; run++) {
            String text = Cems.run("demo", "--out", out).exits(0).out();

            assertTrue(
                    text.contains("synthetic")
                            && text.contains(out.resolve("result/report.html").toString()),
                    text);
            assertEquals(7, FleetFile.read(out.resolve("fleet/fleet.csv")).size());
            assertTrue(Files.readString(out.resolve("result/summary.json")).contains("\"optimal\""));
            assertEquals("mine", Files.readString(bystander));
        }
    }
}
