package cems.study;

import cems.ingest.BadInputException;
import cems.study.internal.plan.Scenario;
import cems.study.internal.plan.StudyFile;
import cems.study.internal.runs.RunRecord;
import cems.study.internal.runs.StudyRun;
import cems.study.internal.runs.StudyRuns;
import cems.study.internal.runs.SweepFolder;
import cems.study.internal.settings.SweepKeys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Finds what a bid does to cost and emissions, as {@code cems sweep} does, and writes the tables and the report.
 * Immutable.
 *
 * <pre>{@code
 * Settings week = Settings.NONE.with("case", folder).with("from", "2017-03-20").with("hours", 168);
 * StudyResult result = Study.of(week.with("bids", "0,-26,-75")).run(Path.of("sweep"));
 * }</pre>
 */
public final class Study {
    private final Optional<Path> file;
    private final Settings settings;
    private boolean slurm;
    private int jobs;
    private Consumer<String> log = line -> {};
    private BooleanSupplier stop = () -> false;

    private Study(Optional<Path> file, Settings settings) {
        this.file = file;
        this.settings = settings.absolute();
    }

    /** One sweep, of the case and the {@code bids} that the settings state, and its {@code ensemble} if they ask for one. */
    public static Study of(Settings settings) {
        return new Study(Optional.empty(), settings);
    }

    /** The study in a TOML file. The settings win over its keys. */
    public static Study of(Path file, Settings overrides) {
        return new Study(Optional.of(file), overrides);
    }

    /** Submits the runs as Slurm job arrays, and waits for them. The nodes must see this program at the same paths. */
    public Study onSlurm() {
        return changed(copy -> copy.slurm = true);
    }

    /** Carries out so many runs at once on this machine, in place of as many as fill its cores. */
    public Study withJobs(int count) {
        if (count < 1) {
            throw new BadInputException("--jobs is " + count + ", but must be 1 or more.");
        }
        return changed(copy -> copy.jobs = count);
    }

    /** Sends progress and notices, a line at a time and from any thread. */
    public Study withLog(Consumer<String> lines) {
        return changed(copy -> copy.log = lines);
    }

    /** Ends a sweep that is not {@linkplain #isResumable resumable} with what it has found, once this says so. */
    public Study withStop(BooleanSupplier asked) {
        return changed(copy -> copy.stop = asked);
    }

    /** Whether the work is split into runs that are stored as they end, so that the same call takes it up again. */
    public boolean isResumable() {
        return file.isPresent() || SweepKeys.ENSEMBLE.isGiven(settings);
    }

    /**
     * Does the work that is not yet in the folder, and writes the results there. A run that fails stops no other.
     *
     * @throws BadInputException for bad settings or files, or if the folder holds others' files under our names
     */
    public StudyResult run(Path folder) throws IOException, InterruptedException {
        Settings cluster = settings.only("SLURM");
        refuseWhatHasNoEffect(cluster);
        Settings flags = settings.without("SLURM");
        StudyFile plan = file.isPresent()
                ? StudyFile.read(file.get(), flags)
                : new StudyFile(
                        "Bid sweep",
                        List.of(Scenario.of(isResumable() ? StudyFile.DEFAULTS.overriddenBy(flags) : flags)),
                        Settings.NONE);
        List<StudyRun> runs = StudyRun.of(plan.scenarios());
        SweepFolder.check(folder, runs);
        if (!isResumable()) {
            return new StudyResult(List.of(SweepFolder.sweep(folder, plan.title(), runs.get(0), log, stop)), 1);
        }
        StudyRuns work = new StudyRuns(runs, folder, log);
        List<RunRecord> records = slurm ? work.onSlurm(plan.slurm().overriddenBy(cluster)) : work.locally(jobs);
        SweepFolder.write(folder, plan.title(), runs, records);
        return new StudyResult(records, runs.size());
    }

    private void refuseWhatHasNoEffect(Settings cluster) {
        if (!slurm && !cluster.keys().isEmpty()) {
            throw new BadInputException(cluster.words().get(0) + " is for Slurm. Add --engine slurm.");
        }
        if (!isResumable() && (slurm || jobs > 0)) {
            throw new BadInputException(
                    "--engine and --jobs share out the runs of a study. Add --study FILE or --ensemble N.");
        }
        if (slurm && jobs > 0) {
            throw new BadInputException("--jobs is for the local engine. Leave it out.");
        }
    }

    private Study changed(Consumer<Study> change) {
        Study copy = new Study(file, settings);
        copy.slurm = slurm;
        copy.jobs = jobs;
        copy.log = log;
        copy.stop = stop;
        change.accept(copy);
        return copy;
    }
}
