package cems.study.internal.plan;

import cems.study.Settings;
import cems.study.internal.settings.Key;
import cems.study.internal.settings.Keys;
import cems.study.internal.settings.SweepKeys;
import cems.study.internal.settings.TomlSection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What a study file asks for.
 *
 * @param slurm its {@code [slurm]} table
 */
public record StudyFile(String title, List<Scenario> scenarios, Settings slurm) {
    /** The groups of settings that state one sweep. */
    public static final List<String> GROUPS = List.of("SWEEP", "CASE", "SOLVER", "ROLLING", "SIMULATED_SWEEP");

    /** One thread a run fills the cores best, and gives the same schedules on every machine. */
    public static final Settings DEFAULTS = Settings.NONE.with("threads", 1);

    private static final int FORMAT = 1;

    /** Reads a file. The overrides win over its keys. */
    public static StudyFile read(Path file, Settings overrides) throws IOException {
        TomlSection study = TomlSection.read(file, FORMAT);
        List<String> keys = keys(GROUPS.toArray(String[]::new));
        List<String> known = new ArrayList<>(List.of("format", "title", "weeks", "mix", "slurm"));
        known.addAll(keys);
        study.allowOnly(known);
        if (!study.has("bids") && !SweepKeys.BIDS.isGiven(overrides)) {
            throw study.bad("bids", "the study has no bids", "Add, above the first table, bids = [0, -26, -75]");
        }
        return new StudyFile(
                study.text("title").orElse(String.valueOf(file.getFileName())),
                Combinations.of(study, keys, study.has("weeks") ? DEFAULTS.with("hours", 168) : DEFAULTS, overrides),
                study.section("slurm").map(StudyFile::slurm).orElse(Settings.NONE));
    }

    private static Settings slurm(TomlSection table) {
        table.allowOnly(keys("SLURM"));
        return table.keys().stream().map(table::setting).reduce(Settings.NONE, Settings::overriddenBy);
    }

    private static List<String> keys(String... groups) {
        return Keys.of(groups).stream().map(Key::key).toList();
    }
}
