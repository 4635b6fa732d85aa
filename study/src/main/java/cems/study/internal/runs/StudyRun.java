package cems.study.internal.runs;

import cems.ingest.BadInputException;
import cems.study.Settings;
import cems.study.internal.cases.CaseReader;
import cems.study.internal.plan.MixStep;
import cems.study.internal.plan.Scenario;
import cems.study.internal.plan.StudySize;
import cems.study.internal.results.Provenance;
import cems.study.internal.settings.SweepKeys;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * All that makes one result: a case swept over all its bids.
 *
 * @param options the flags of {@code cems sweep}
 * @param inputSha256 by file
 */
public record StudyRun(
        String cemsVersion,
        Map<String, String> settings,
        List<String> options,
        List<MixStep> mix,
        Map<String, String> inputSha256) {
    private static final int LONGEST_NAME = 100;

    /** The runs of these scenarios, from the files as they are now. Refuses at once what would fail them all. */
    public static List<StudyRun> of(List<Scenario> scenarios) throws IOException {
        Execution.requireSound(scenarios.get(0).flags());
        long rows = (long) scenarios.size()
                * SweepKeys.BIDS.get(scenarios.get(0).flags()).size();
        StudySize.excess(scenarios.size(), rows).ifPresent(excess -> {
            throw new BadInputException("The study has " + excess + ". Give fewer bids, or split it.");
        });
        Map<String, String> known = new HashMap<>();
        List<StudyRun> runs = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            Map<String, String> sums = new TreeMap<>();
            Stream.concat(
                            new CaseReader(scenario.flags()).files().stream().map(Path::toString),
                            scenario.mix().stream().map(MixStep::file).filter(Objects::nonNull))
                    .forEach(file -> sums.put(file, known.computeIfAbsent(file, StudyRun::sha256)));
            runs.add(new StudyRun(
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

    Settings flags() {
        return Settings.parse(options);
    }

    List<Path> inputs() {
        return inputSha256.keySet().stream().map(Path::of).toList();
    }

    /** A file name that depends on the settings alone. The digest keeps apart those that differ in other characters. */
    String name() {
        String words =
                String.join("_", settings.values()).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9._-]+", "-");
        String digest = digest(new TreeMap<>(settings).toString());
        return "run_" + words.substring(0, Math.min(LONGEST_NAME, words.length())) + "_" + digest;
    }

    /** Whether the other asks for the same work. Files count by their content, so a study may be moved. */
    boolean matches(StudyRun other) {
        return essence().equals(other.essence());
    }

    private List<Object> essence() {
        List<Object> parts = new ArrayList<>(List.of(settings));
        Map<String, String> unnamed = new TreeMap<>(inputSha256);
        UnaryOperator<String> content = fileOrValue -> {
            unnamed.remove(fileOrValue);
            return inputSha256.getOrDefault(fileOrValue, fileOrValue);
        };
        for (String option : options) {
            int value = option.indexOf('=') + 1;
            String flag = option.substring(0, value);
            parts.add(flag.equals("--case=") ? flag : flag + content.apply(option.substring(value)));
        }
        mix.forEach(step -> parts.add(step.withFile(content)));
        // Such as the files of a case folder.
        parts.add(unnamed.entrySet().stream()
                .map(file -> Path.of(file.getKey()).getFileName() + " " + file.getValue())
                .sorted()
                .toList());
        return parts;
    }

    private static String sha256(String file) {
        return Provenance.sha256(Path.of(file));
    }
}
