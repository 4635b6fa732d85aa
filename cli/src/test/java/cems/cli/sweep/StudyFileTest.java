package cems.cli.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.cli.Cems;
import cems.ingest.BadInputException;
import cems.study.Settings;
import cems.study.internal.plan.StudyFile;
import cems.testing.Fuzz;
import cems.testing.Needs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            wind_scael = 2                  | Did you mean 'wind_scale'?
            co2-price = [0, 20]            | Did you mean 'co2_price'?
            co2_price = [0, "high"]        | high
            co2_price = []                 | empty list
            co2_price = [5, 5.0]           | twice
            weeks = ["soon"]                | soon
            method = "fast"                 | fast
            schedules = "yes"               | true or false
            title = Wind                    | quotes
            repeats = 1001                  | from 0 to 1000
            format = 2                      | newer cems
            outages = "none.csv"            | does not exist
            slurm.partiton = "a"            | Did you mean 'partition'?
            mix = ["coal"]                  | table
            mix = [{ steps = [{ action = "add" }] }]                               | no name
            mix = [{ name = "a" }, { name = "a" }]                                 | two mixes
            mix = [{ name = "a", steps = [{ action = "retier" }] }]                | Did you mean 'retire'?
            mix = [{ name = "a", steps = [{ action = "scale", factr = 2 }] }]      | Did you mean 'factor'?
            mix = [{ name = "a", steps = [{ action = "scale", share = 40 }] }]     | 0.4
            mix = [{ name = "a", steps = [{ action = "scale", factor = 0 }] }]     | above 0
            mix = [{ name = "a", steps = [{ action = "scale" }] }]                 | factor, mw or share
            """)
    void aMistakeIsNamedWithItsLineBeforeAnyRun(String line, String hint) throws IOException {
        Path study = WindyNights.study(folder, line + "\n");
        String err = Cems.run("sweep", "--study", study, "--out", folder.resolve("out"))
                .exits(2)
                .err();
        assertTrue(err.contains("study.toml, line 6: ") && err.contains(hint), err);
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void anyTextGivesAStudyOrAMessage() throws IOException {
        Path study = WindyNights.study(folder, """
                weeks = [2017-01-01, 2017-01-02]
                fuel_price = { gas = [3, 4.5], coal = 2 }
                slurm.memory = "1G"
                [[mix]]
                name = "a"
                steps = [{ action = "scale", fuel = "coal", share = 0.5 }, { action = "add", file = "fleet.csv" }]
                """);
        Fuzz.run(
                Files.readAllBytes(study),
                150,
                BadInputException.class,
                bytes -> StudyFile.read(Files.write(study, bytes), Settings.NONE));
    }

    @Test
    void aStudyOfAlmostAMillionRunsIsRefusedBeforeItIsUnfolded() throws IOException {
        String values = IntStream.range(0, 99).boxed().toList().toString();
        Path study =
                WindyNights.study(folder, "co2_price = %1$s\nso2_price = %1$s\nnox_price = %1$s\n".formatted(values));
        String err = Cems.run("sweep", "--study", study, "--out", folder.resolve("out"))
                .exits(2)
                .err();
        assertTrue(err.contains("line 8: ") && err.contains("970,299 runs, and the limit is 100,000"), err);
    }

    @Test
    void endlessBracketsGetAMessage() throws IOException {
        Path study = WindyNights.study(folder, "weeks = " + "[".repeat(20_000) + "\n");
        String err = Cems.run("sweep", "--study", study, "--out", folder.resolve("out"))
                .exits(2)
                .err();
        assertTrue(err.contains("study.toml"), err);
    }

    @Test
    void theShippedExampleHasFourMixes() throws IOException {
        StudyFile example = StudyFile.read(Needs.root().resolve("docs/four-mixes/study.toml"), Settings.NONE);
        assertEquals(
                List.of("nuclear", "coal", "combined cycle", "steam gas"),
                example.scenarios().stream()
                        .map(each -> each.settings().get("mix"))
                        .distinct()
                        .toList());
    }

    @Test
    void readsAFileAsNotepadSavesIt() throws IOException {
        Path study = WindyNights.study(folder, "fuel_price = { gas = 4.5, coal = 2 }\n");
        Files.writeString(study, "\uFEFF" + Files.readString(study).replace("\n", "\r\n"), StandardCharsets.UTF_16LE);
        Cems.run("sweep", "--study", study, "--out", folder.resolve("out")).exits(0);
        assertEquals(List.of(0L, 800L), WindyNights.rounded(folder.resolve("out/sweep.csv"), "cost_effect"));
    }
}
