package cems.project;

import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.testing.Needs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TutorialIT {
    @TempDir
    Path folder;

    /**
     * EPA's service is never called: the published files for Texas in 2017 stand where the tutorial puts them. For speed,
     * learning is cut to two weeks, and solves to a day, two draws and a gap of 1%.
     */
    @Test
    void theTutorialLeadsToAFinding() throws Exception {
        Shell shell = Shell.withArchive(folder);
        Files.createSymbolicLink(folder.resolve("data"), Needs.shared("data"));
        shell.run("""
                        mkdir data-raw
                        cp ../data/cems/tx-2017/* ../data/fuel/{Coal*,NG_*,henry*} data-raw
                        cp ../data/plants/{2___Plant*,Facility*,epa_eia*,net-generation*} data-raw
                        cp ../data/series/{native_Load_2017,IntGenbyFuel2017}.xlsx .
                        """).exits(0);
        StringBuilder printed = new StringBuilder();
        for (String command : Manual.commands("docs/tutorial.md")) {
            String shorter = command.replace("--learn-from 2017-01-01", "--learn-from 2017-02-15")
                    .replaceFirst("--hours \\d+", "--hours 24 --gap 0.01")
                    .replaceFirst("--ensemble \\d+", "--ensemble 2");
            printed.append(shell.run(shorter).exits(0).out());
        }
        for (String words : List.of("3,379,200", "fixed shares", "Proven lower bound", "Over 2 draws")) {
            assertTrue(printed.toString().contains(words), words + " is not in\n" + printed);
        }
        for (String result : List.of("grid", "backcast", "week", "sweep")) {
            assertTrue(Files.exists(shell.folder().resolve(result).resolve("report.html")), result);
        }
    }
}
