package cems.study;

import cems.calibrate.LearningOptions;
import cems.calibrate.Measurement;
import cems.ingest.Store;
import cems.model.Progress;
import cems.study.internal.backcast.BackcastFolder;
import cems.study.internal.backcast.BackcastReport;
import cems.study.internal.backcast.CalibrationLinks;
import cems.study.internal.backcast.CaseStanding;
import cems.study.internal.backcast.Findings;
import cems.study.internal.backcast.Runs;
import cems.study.internal.backcast.Sentences;
import cems.study.internal.backcast.Subject;
import cems.study.internal.cases.CaseReader;
import cems.study.internal.results.Provenance;
import cems.study.internal.settings.CaseKeys;
import cems.study.internal.settings.Keys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** All that {@code cems backcast} does: from a case folder or a fleet to a folder that compares it with the monitors. */
public final class BackcastJob {
    /** A backcast's errors are far above a solver's, so it asks less than a solve does. */
    public static final Settings DEFAULTS = Settings.NONE.with("gap", "0.005");

    private final Path folder;
    private final Settings settings;
    private final CaseReader reader;
    private final List<String> warnings = new ArrayList<>();
    private final Consumer<String> log;
    private final Subject subject;
    private final boolean limitIsUsers;

    /**
     * Reads the case and the records, after making sure that the results can be written into {@code folder}.
     *
     * @param settings {@code case}, or else {@code fleet} and {@code from}, and any others of a case or a solve
     * @param learning for a fleet. A case folder has learned already, and can only be scored without its outages
     * @param log told of warnings and of progress
     */
    public BackcastJob(Store store, Settings settings, LearningOptions learning, Path folder, Consumer<String> log)
            throws IOException {
        this.folder = folder;
        this.log = log;
        reader = new CaseReader(settings);
        BackcastFolder.check(folder, reader.files());
        LearningOptions shared = learning.withThreads(settings.solveOptions().threads());
        subject = CaseKeys.CASE.isGiven(settings)
                ? Subject.ofCase(store, reader, shared, log, this::warn)
                : Subject.ofFleet(store, reader, shared, log, this::warn);
        limitIsUsers = settings.solveOptions().timeLimit().isPresent();
        this.settings = DEFAULTS.with("time_limit", Runs.usualSeconds(subject)).overriddenBy(settings);
    }

    /** Solves with and without outages, and writes the results. Empty if no schedule was found, as the log then says. */
    public Optional<BackcastResult> run() throws IOException {
        return run(true, step -> {}, () -> false);
    }

    /**
     * The same, watched.
     *
     * @param twice whether to solve without outages too
     * @param progress told of objective and bound as a solve in one piece goes
     * @param stop ends a solve as a time limit would
     */
    public Optional<BackcastResult> run(boolean twice, Consumer<Progress> progress, BooleanSupplier stop)
            throws IOException {
        Optional<Findings> found = new Runs(
                        subject,
                        settings.solveOptions().withStop(stop).withNotices(log),
                        limitIsUsers,
                        settings.horizon(),
                        progress,
                        log,
                        this::warn)
                .all(twice);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Findings findings = found.get();
        Map<String, Object> stated = new LinkedHashMap<>(Map.of("out", folder));
        stated.putAll(Keys.recorded(settings.overriddenBy(reader.settings()), "CASE", "SOLVER", "ROLLING"));
        stated.put("without", new TreeSet<>(subject.learning().leftOut()));
        stated.put("outage_hours", subject.learning().outageHours());
        subject.learning()
                .days()
                .ifPresent(days -> stated.putAll(Map.of("learn_from", days.from(), "learn_to", days.to())));
        BackcastFolder.write(
                folder,
                findings,
                new BackcastReport(findings, warnings, new CalibrationLinks(reader.files(), folder)),
                Provenance.of(stated, reader.files(), reader.caveat()));
        if (!stop.getAsBoolean()) {
            CaseStanding.keep(settings, findings, log);
        }
        Map<String, List<Measurement>> errors = new LinkedHashMap<>();
        findings.methods().forEach(method -> errors.put(method.name(), method.errors()));
        return Optional.of(new BackcastResult(
                Sentences.finding(findings),
                findings.observed(),
                findings.modelled(),
                errors,
                findings.response(),
                List.of(Sentences.outages(findings), Sentences.sources(findings))));
    }

    private void warn(String warning) {
        warnings.add(warning);
        log.accept("Warning: " + warning);
    }
}
