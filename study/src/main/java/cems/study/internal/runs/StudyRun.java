package cems.study.internal.runs;

import cems.ingest.BadInputException;
import cems.study.Settings;
import cems.study.internal.cases.CaseReader;
import cems.study.internal.ensemble.IntervalFiles;
import cems.study.internal.plan.MixStep;
import cems.study.internal.plan.Scenario;
import cems.study.internal.plan.StudySize;
import cems.study.internal.results.Provenance;
import cems.study.internal.settings.SweepKeys;
import cems.study.internal.simulation.Operation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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
        Settings first = scenarios.get(0).flags();
        int draws = SweepKeys.ENSEMBLE.find(first).orElse(0);
        StudySize.excess(scenarios.size(), SweepKeys.BIDS.get(first).size(), draws)
                .ifPresent(excess -> {
                    throw new BadInputException("The study has " + excess + ". Give fewer bids or draws, or split it.");
                });
        Map<Path, String> known = new HashMap<>();
        Function<Stream<Path>, Map<String, String>> checksums = files -> {
            Map<String, String> sums = new TreeMap<>();
            files.forEach(file -> sums.put(file.toString(), known.computeIfAbsent(file, Provenance::sha256)));
            return sums;
        };
        List<StudyRun> runs = new ArrayList<>();
        List<StudyRun> drawn = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            CaseReader reader = new CaseReader(scenario.flags());
            List<Path> files = new ArrayList<>(reader.files());
            files.addAll(Operation.files(scenario.flags(), reader));
            scenario.mix().stream()
                    .map(MixStep::file)
                    .filter(Objects::nonNull)
                    .forEach(file -> files.add(Path.of(file)));
            // The number of draws is in no run, so that more can be added to those that are stored.
            Settings flags = scenario.flags().without("ensemble");
            runs.add(of(scenario, flags.without("fuel_price_spread"), checksums.apply(files.stream())));
            if (draws > 0) {
                files.addAll(IntervalFiles.of(reader.settings()));
                StudyRun model = of(scenario, flags.without("repeats", "schedules"), checksums.apply(files.stream()));
                IntStream.rangeClosed(1, draws).mapToObj(model::draw).forEach(drawn::add);
            }
        }
        // The draws are short, and so fill the cores best at the end.
        runs.addAll(drawn);
        return runs;
    }

    private static StudyRun of(Scenario scenario, Settings flags, Map<String, String> checksums) {
        return new StudyRun(Provenance.version(), scenario.settings(), flags.words(), scenario.mix(), checksums);
    }

    private StudyRun draw(int number) {
        Map<String, String> numbered = new LinkedHashMap<>(settings);
        numbered.put(Scenario.DRAW, Integer.toString(number));
        return new StudyRun(cemsVersion, numbered, options, mix, inputSha256);
    }

    boolean isDraw() {
        return settings.containsKey(Scenario.DRAW);
    }

    /** The settings of the run whose ensemble this one belongs to, or its own. */
    Map<String, String> caseSettings() {
        Map<String, String> own = new HashMap<>(settings);
        own.remove(Scenario.DRAW);
        return own;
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
            if (!Provenance.sha256(Path.of(file)).equals(sum)) {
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
}
