package cems.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.ingest.BadInputException;
import cems.study.Setting;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Command;

class MainTest {
    static Stream<String> commands() {
        return Commands.all().stream()
                .map(command -> command.getAnnotation(Command.class))
                .filter(command -> !command.hidden())
                .map(Command::name);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasAnExampleAndCompletes(String name) {
        String help = Cems.run(name, "--help").exits(0).out();
        assertTrue(help.matches("(?s).*Example.*cems " + name + ".*"), help);
        assertTrue(help.lines().count() <= 52, help);
        assertTrue(Cems.run("completion").exits(0).out().contains("_picocli_cems_" + name));
    }

    @Test
    void briefHelpFitsAScreenAndNamesEveryFlag() {
        String brief = Cems.run("solve", "--help").exits(0).out();
        assertTrue(brief.lines().count() <= 45, brief);
        Setting.of("CASE", "SOLVER", "ROLLING")
                .forEach(setting -> assertTrue(brief.contains(setting.flags().get(0)), setting.key()));
        assertFalse(brief.contains("$/short ton"));
        assertTrue(Cems.run("solve", "--help-all").exits(0).out().contains("$/short ton"));
    }

    @Test
    void theVersionNamesHighs() {
        assertTrue(Cems.run("--version").exits(0).out().matches("(?s)cems .*HiGHS \\d+\\.\\d+.*"));
    }

    @Test
    void badUsageExitsWithTwoAndSuggests() {
        assertTrue(Cems.run().exits(2).err().contains("Commands:"));
        Cems typo = Cems.run("complection").exits(2);
        assertTrue(typo.err().contains("cems completion"), typo.err());
        assertEquals("", typo.out());
    }

    @Test
    void onlyDebugShowsAStackTrace() {
        assertFalse(Cems.run("fetch", "--year", 2023).exits(2).err().contains("\tat "));
        assertTrue(Cems.run("fetch", "--year", 2023, "--debug").exits(2).err().contains("\tat "));
        assertTrue(Cems.run("--debug", "fetch", "--year", 2023).exits(2).err().contains("\tat "));
    }

    @Test
    void theUsersFaultIsTwoAndAnyOtherOne() {
        assertEquals(2, exitCode(new CompletionException(new BadInputException("bad"))));
        assertEquals(2, exitCode(new UncheckedIOException(new NoSuchFileException("f.csv"))));
        assertEquals(1, exitCode(new IOException("No space left on device")));
        assertEquals(1, exitCode(new NumberFormatException()));
        assertEquals(1, exitCode(new OutOfMemoryError()));
    }

    private static int exitCode(Throwable failure) {
        return Failures.report(failure, false, new PrintWriter(new StringWriter()));
    }
}
