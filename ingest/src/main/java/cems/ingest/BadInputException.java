package cems.ingest;

import org.jspecify.annotations.Nullable;

/** A user's file or value cannot be used. The message says where, what is wrong and the likely fix. */
public final class BadInputException extends RuntimeException {
    /** A problem whose message already holds the place, the value and the fix. */
    public BadInputException(String message) {
        super(message);
    }

    /** The same, keeping the failure that revealed it. */
    public BadInputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** A problem on one line of a file. {@code problem} quotes the value; neither text ends in a full stop. */
    public static BadInputException at(String file, long line, String problem, String fix) {
        return new BadInputException(file + ", line " + line + ": " + problem + ". " + fix + ".");
    }
}
