package cems.cli;

import cems.ingest.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into a short message and an exit code. */
final class Failures {
    private Failures() {}

    private record Verdict(int exitCode, String message) {}

    static int usage(ParameterException problem, PrintWriter err) {
        err.println("cems: " + problem.getMessage());
        UnmatchedArgumentException.printSuggestions(problem, err);
        String command = problem.getCommandLine().getCommandSpec().qualifiedName();
        err.println("See '" + command + " --help'.");
        return ExitCode.BAD_INPUT;
    }

    static int report(Throwable failure, boolean debug, PrintWriter err) {
        Verdict verdict = judge(unwrap(failure));
        err.println("cems: " + verdict.message());
        if (debug) {
            failure.printStackTrace(err);
        }
        return verdict.exitCode();
    }

    private static Throwable unwrap(Throwable failure) {
        boolean wrapper = failure instanceof UncheckedIOException
                || failure instanceof ExecutionException
                || failure instanceof CompletionException;
        Throwable cause = failure.getCause();
        return wrapper && cause != null ? unwrap(cause) : failure;
    }

    private static Verdict judge(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        // The model's builders refuse a user's value with exactly this class; its subclasses are our own bugs.
        if (failure instanceof BadInputException
                || failure instanceof InvalidPathException
                || (failure.getClass() == IllegalArgumentException.class && failure.getMessage() != null)) {
            return new Verdict(ExitCode.BAD_INPUT, message);
        }
        if (failure instanceof NoSuchFileException) {
            return new Verdict(ExitCode.BAD_INPUT, message + " does not exist. Check the path.");
        }
        if (failure instanceof AccessDeniedException) {
            return new Verdict(ExitCode.BAD_INPUT, message + ": permission denied. Check the path and its owner.");
        }
        if (failure instanceof OutOfMemoryError) {
            return new Verdict(ExitCode.FAILED, "Out of memory. Allow more with, say, CEMS_JAVA_OPTS=-Xmx8g.");
        }
        if (failure instanceof IOException || failure.getClass() == IllegalStateException.class) {
            return new Verdict(ExitCode.FAILED, message);
        }
        return new Verdict(ExitCode.FAILED, "Unexpected failure: " + failure + ". Add --debug to see where.");
    }
}
