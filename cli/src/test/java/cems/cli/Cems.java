package cems.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** The outcome of a command line that was run in this process. */
public record Cems(int exitCode, String out, String err) {
    /** Runs {@code cems} with these words, which may be paths or numbers. */
    public static Cems run(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Arrays.stream(words).map(String::valueOf).toArray(String[]::new);
        int exitCode = Main.run(new PrintWriter(out), new PrintWriter(err), args);
        return new Cems(exitCode, out.toString(), err.toString());
    }

    /** Asserts the exit code. */
    public Cems exits(int expected) {
        assertEquals(expected, exitCode, out + err);
        return this;
    }
}
