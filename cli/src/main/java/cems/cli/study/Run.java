package cems.cli.study;

import cems.cli.results.Provenance;
import cems.cli.study.file.MixStep;
import cems.cli.study.file.Scenario;
import cems.cli.sweep.SweepFlags;
import cems.ingest.BadInputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/**
 * All that makes one result: a case swept over all its bids.
 *
 * @param options the flags of {@code cems sweep}
 * @param inputSha256 by file
 */
record Run(
        String cemsVersion,
        Map<String, String> settings,
        List<String> options,
        List<MixStep> mix,
        Map<String, String> inputSha256) {
    private static final int LONGEST_NAME = 100;

    /** The runs of these scenarios, from the files as they are now. */
    static List<Run> of(List<Scenario> scenarios) {
        Map<String, String> known = new HashMap<>();
        List<Run> runs = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            Map<String, String> sums = new TreeMap<>();
            scenario.files().forEach(file -> sums.put(file, known.computeIfAbsent(file, Run::sha256)));
            runs.add(new Run(
                    Provenance.version(), scenario.settings(), scenario.flags().words(), scenario.mix(), sums));
        }
        return runs;
    }

    /** Ten hex digits that stand for the text. */
    static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "")
                .substring(0, 10);
    }

    /** A run may wait for days, and its result must not claim checksums that did not make it. */
    void requireUnchangedInputs() {
        inputSha256.forEach((file, sum) -> {
            if (!sha256(file).equals(sum)) {
                throw new BadInputException(file + " has changed since the command was given. Give it again.");
            }
        });
    }

    SweepFlags flags() {
        return SweepFlags.parse(options);
    }

    /** A file name that depends on the settings alone. The digest keeps apart those that differ in other characters. */
    String name() {
        String words =
                String.join("_", settings.values()).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9._-]+", "-");
        String digest = digest(new TreeMap<>(settings).toString());
        return "run_" + words.substring(0, Math.min(LONGEST_NAME, words.length())) + "_" + digest;
    }

    /** Whether the other asks for the same work. Files count by their content, so a study may be moved. */
    boolean matches(Run other) {
        return essence().equals(other.essence());
    }

    private List<Object> essence() {
        List<Object> parts = new ArrayList<>(List.of(cemsVersion, settings));
        for (String option : options) {
            int value = option.indexOf('=') + 1;
            parts.add(option.substring(0, value) + content(option.substring(value)));
        }
        mix.forEach(step -> parts.add(step.withFile(this::content)));
        return parts;
    }

    private String content(String fileOrValue) {
        return inputSha256.getOrDefault(fileOrValue, fileOrValue);
    }

    private static String sha256(String file) {
        return Provenance.sha256(Path.of(file));
    }
}
