package cems.cli.study;

import cems.cli.study.RunRecord.Status;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** A study's {@code runs} folder: one file for each run, which appears whole. A failure never replaces a result. */
final class RunStore {
    private final Path folder;

    RunStore(Path studyFolder) {
        this.folder = studyFolder.resolve("runs");
    }

    /** Where the run's schedules go, if they are asked for. */
    Path folderOf(Run run) {
        return folder.resolve(run.name());
    }

    void save(RunRecord record) throws IOException {
        Json.write(record.status() == Status.DONE ? resultFile(record.run()) : failureFile(record.run()), record);
    }

    /** The stored result, if it was made from the same inputs. */
    Optional<RunRecord> result(Run run, Consumer<String> notices) throws IOException {
        return read(resultFile(run), run, notices);
    }

    /** Why the latest try failed, if it could tell. */
    Optional<RunRecord> failure(Run run) throws IOException {
        return read(failureFile(run), run, notice -> {});
    }

    /** Before a new try, so that an old reason is not taken for its own. */
    void forgetFailure(Run run) throws IOException {
        Files.deleteIfExists(failureFile(run));
    }

    private static Optional<RunRecord> read(Path file, Run run, Consumer<String> notices) throws IOException {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            RunRecord record = Json.read(file, RunRecord.class);
            if (record.run().matches(run)) {
                return Optional.of(record);
            }
            notices.accept(file.getFileName() + " is from other inputs, options or another release, and is redone.");
        } catch (JsonProcessingException e) {
            notices.accept(file.getFileName() + " is damaged, and is redone.");
        }
        return Optional.empty();
    }

    private Path resultFile(Run run) {
        return folder.resolve(run.name() + ".json");
    }

    private Path failureFile(Run run) {
        return folder.resolve(run.name() + ".failed.json");
    }
}
