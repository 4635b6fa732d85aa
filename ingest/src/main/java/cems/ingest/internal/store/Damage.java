package cems.ingest.internal.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file of a store cannot be read. The message names the file, the cause and the way out. */
final class Damage extends IOException {
    private static final String RESTORE = "Restore it from a copy, or ingest your files again into a new store";

    Damage(Path file, String problem, String fix, @Nullable Throwable cause) {
        super(file + " " + problem + ". " + fix + ".", cause);
    }

    Damage(Path file, String problem) {
        this(file, problem, RESTORE, null);
    }

    /** What this failure, met while reading the file, says of it. */
    static Damage of(Path file, Exception failure) {
        if (failure instanceof Damage known) {
            return known;
        } else if (failure instanceof NoSuchFileException) {
            return new Damage(file, "is missing", RESTORE, failure);
        } else if (failure instanceof AccessDeniedException) {
            return new Damage(file, "is closed to you", "Check its permissions", failure);
        }
        String cause = failure instanceof IOException ? failure.getMessage() : "its rows are not those that cems wrote";
        return new Damage(file, "is corrupt: " + cause, RESTORE, failure);
    }
}
