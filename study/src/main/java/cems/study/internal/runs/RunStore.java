package cems.study.internal.runs;

import cems.ingest.internal.output.OutputFile;
import cems.ingest.internal.output.OutputFolder;
import cems.study.internal.runs.RunRecord.Status;
import cems.study.internal.settings.SweepKeys;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** A study's {@code runs} folder: one file for each run, which appears whole. A failure never replaces a result. */
final class RunStore {
    private static final String OURS = "\\{\\s*\"format_version\"";

    private final Path folder;

    RunStore(Path studyFolder) {
        this.folder = studyFolder.resolve("runs");
    }

    /** Where the run's schedules go, if they are asked for. */
    Path folderOf(StudyRun run) {
        return folder.resolve(run.name());
    }

    /** Fails if anything of somebody else's lies where the run's files go. */
    void check(StudyRun run) throws IOException {
        OutputFile.check(resultFile(run), OURS, run.inputs());
        OutputFile.check(failureFile(run), OURS, run.inputs());
        if (SweepKeys.SCHEDULES.get(run.flags())) {
            OutputFolder.check(folderOf(run), SweepFolder.SCHEDULE_NAMES, run.inputs());
        }
    }

    void save(RunRecord record) throws IOException {
        RunJson.write(record.status() == Status.DONE ? resultFile(record.run()) : failureFile(record.run()), record);
    }

    /** The stored result, if it was made from the same inputs. */
    Optional<RunRecord> result(StudyRun run, Consumer<String> notices) throws IOException {
        return read(resultFile(run), run, notices);
    }

    /** Why the latest try failed, if it could tell. */
    Optional<RunRecord> failure(StudyRun run) throws IOException {
        return read(failureFile(run), run, notice -> {});
    }

    /** Before a new try, so that an old reason is not taken for its own. */
    void forgetFailure(StudyRun run) throws IOException {
        Files.deleteIfExists(failureFile(run));
    }

    private static Optional<RunRecord> read(Path file, StudyRun run, Consumer<String> notices) throws IOException {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            RunRecord record = RunJson.read(file, RunRecord.class);
            if (record.run().matches(run)) {
                return Optional.of(record);
            }
            notices.accept(file.getFileName() + " is from other inputs or options, and is redone.");
        } catch (JsonProcessingException e) {
            notices.accept(file.getFileName() + " is damaged, and is redone.");
        }
        return Optional.empty();
    }

    private Path resultFile(StudyRun run) {
        return folder.resolve(run.name() + ".json");
    }

    private Path failureFile(StudyRun run) {
        return folder.resolve(run.name() + ".failed.json");
    }
}
