package cems.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** COIN-OR's solver, as a second opinion on an exported model. */
public final class Cbc {
    private Cbc() {}

    /** The optimum that CBC proves for an MPS file. */
    public static double optimum(Path mps) throws IOException {
        Path solution = mps.resolveSibling("cbc.txt");
        Files.deleteIfExists(solution);
        String program = Needs.program("cbc").toString();
        Process cbc = new ProcessBuilder(program, mps.toString(), "solve", "solution", solution.toString())
                .redirectErrorStream(true)
                .start();
        String log = new String(cbc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertTrue(log.contains("read with 0 errors"), log);
        String verdict = Files.readAllLines(solution).get(0);
        assertTrue(verdict.startsWith("Optimal"), verdict);
        return Double.parseDouble(verdict.substring(verdict.lastIndexOf(' ')));
    }
}
