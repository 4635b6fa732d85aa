package cems.cli.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.cli.Cems;
import cems.cli.Main;
import cems.study.internal.json.JsonValue;
import cems.testing.Needs;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The proven optima of the shared cases, through the command line. {@code bench/optima.py} runs them all by each method. */
class SharedCasesTest {
    @TempDir
    Path out;

    static Stream<Arguments> cases() {
        return Stream.of("auto", "milp", "literal")
                .flatMap(method -> IntStream.rangeClosed(1, 20)
                        .filter(number -> method.equals("auto") || number % 4 == (method.equals("milp") ? 0 : 2))
                        .mapToObj(
                                number -> Arguments.of(String.format(Locale.ROOT, "tiny-%02d", number), method, 1e-7)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    @CsvSource("day-10-units, auto, 0.01")
    void reachesTheOptimum(String name, String method, double gap) throws IOException {
        run(name, "solve", "--method", method, "--gap", gap, "--out", out).exits(0);
        double optimum = JsonValue.read(Needs.shared("cases/" + name + "/case.json"))
                .get("optimum")
                .number();
        JsonValue summary = JsonValue.read(out.resolve("summary.json"));
        assertEquals(optimum, summary.get("objective").number(), 0.01 + (1e-6 + 1.02 * gap) * optimum);
        assertTrue(summary.get("bound").number() <= optimum + 0.01);
        run(name, "check", "--schedule", out.resolve("schedule.csv")).exits(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "milp", "literal"})
    void explainsTheInfeasibleCase(String method) throws IOException {
        // u2 falls from 121.025 MW by 27.998 at most, which leaves 19.227 MW above the first hour's 73.8.
        Desk.assertMentions(
                run("tiny-infeasible", "solve", "--method", method, "--out", out)
                        .exits(1)
                        .err(),
                "00:00",
                "19.2",
                "u2",
                "ramp");
    }

    @Test
    void egretsFirstCaseBracketsItsPublishedOptimum() throws IOException {
        Path file = Needs.shared("data/pglib-uc/egret-1.json");
        Cems.run("solve", "--pglib", file, "--gap", 0.01, "--out", out).exits(0);
        JsonValue summary = JsonValue.read(out.resolve("summary.json"));
        double published = 4_201_915.02;
        assertEquals(published * 1.0051, summary.get("objective").number(), published * 0.0051 + 0.01);
        assertTrue(summary.get("bound").number() <= published + 0.01);
        Cems.run("check", "--pglib", file, "--schedule", out).exits(0);
    }

    @Test
    void ctrlCLeavesTheBestScheduleSoFar() throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        words("week-10-units", "solve", "--gap", 0, "--time-limit", 120, "--out", out)
                .forEach(word -> command.add(word.toString()));
        Process solve = new ProcessBuilder(command).redirectErrorStream(true).start();
        try (BufferedReader log = solve.inputReader(StandardCharsets.UTF_8)) {
            assertTrue(log.lines().anyMatch(line -> line.endsWith("%")), "no gap was ever shown");
            // A build that runs in the background ignores SIGINT, and so do its children. SIGTERM takes the same path.
            solve.toHandle().destroy();
            String rest = log.lines().collect(Collectors.joining("\n"));
            assertEquals(0, solve.waitFor(), rest);
        } finally {
            solve.destroyForcibly();
        }
        assertTrue(
                JsonValue.read(out.resolve("summary.json")).get("interrupted").flag());
        run("week-10-units", "check", "--schedule", out).exits(0);
    }

    private static Cems run(String name, Object... words) throws IOException {
        return Cems.run(words(name, words).toArray());
    }

    private static List<Object> words(String name, Object... first) throws IOException {
        Path folder = Needs.shared("cases/" + name);
        List<Object> words = new ArrayList<>(List.of(first));
        words.addAll(List.of("--fleet", folder.resolve("fleet.csv"), "--series", folder.resolve("series.csv")));
        JsonValue.read(folder.resolve("case.json"))
                .get("options")
                .members()
                .forEach((key, value) -> words.add("--" + key.replace('_', '-') + "=" + value.text()));
        return words;
    }
}
