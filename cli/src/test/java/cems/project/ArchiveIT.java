package cems.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.testing.LoopbackService;
import cems.testing.Needs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive that {@code mvn package} makes, as a stranger meets it. */
class ArchiveIT {
    private static Shell shell;
    private static Shell.Result demo;

    @BeforeAll
    static void runTheDemoAsAnOrdinaryUser(@TempDir Path folder) throws Exception {
        shell = Shell.withArchive(folder);
        boolean root = "root".equals(System.getProperty("user.name"));
        String unprivileged = root ? Needs.program("setpriv") + " --reuid=65534 --regid=65534 --clear-groups " : "";
        demo = shell.run(unprivileged + "./cems demo --out first").exits(0);
    }

    @Test
    void theDemoRunsWithoutWarningsOrRedrawnLines() {
        assertTrue(demo.out().contains("report.html"), demo.out());
        assertPlain(demo);
    }

    @Test
    void theNewestJavaInTurkeyGivesTheSameResults() throws Exception {
        String turkish = "TZ=Pacific/Kiritimati LC_ALL=C CEMS_JAVA_OPTS='-Duser.language=tr -Duser.country=TR'";
        assertPlain(shell.run(turkish + " JAVA_HOME='" + newestJava()
                        + "' ./cems demo --out $'\\xc4\\xb0kinci'; mv *kinci second")
                .exits(0));
        shell.run("for f in fleet/fleet.csv result/schedule.csv result/hours.csv; do cmp first/$f second/$f; done")
                .exits(0);
    }

    @Test
    void librariesThatLoadClassesByNameSurviveInTheOneJar() throws Exception {
        String workbook = " --series '" + Needs.shared("data/series/native_Load_2017.xlsx") + "' --hours 3";
        shell.run("./cems export --fleet first/fleet/fleet.csv" + workbook + " --to pglib --out case.json")
                .exits(0);
        assertTrue(Files.readString(shell.folder().resolve("case.json")).contains("29420."));
    }

    /** The file is synthetic: two hours in PUDL's layout, written by PyArrow with Zstandard. */
    @Test
    void othersParquetIsReadWithoutWarningsOnTheNewestJava() throws Exception {
        Path file = Needs.root().resolve("cli/src/test/resources/cems/project/synthetic-pudl.parquet");
        assertPlain(shell.run("JAVA_HOME='" + newestJava() + "' ./cems ingest '" + file + "' --store pudl")
                .exits(0));
        String units =
                shell.run("./cems units --store pudl --format csv").exits(0).out();
        assertTrue(units.contains("900001_A") && units.contains(",11.25"), units);
    }

    @Test
    void fetchTakesItsKeyFromTheEnvironmentAndDrawsABarOnlyOnATerminal() throws Exception {
        try (LoopbackService epa = new LoopbackService()) {
            String fetch = "./cems fetch --service " + epa.address() + " --state TX --year 2023";
            assertTrue(shell.run(fetch).exits(2).err().contains("EPA_API_KEY"));
            assertPlain(shell.run("EPA_API_KEY=synthetic " + fetch).exits(0));
            assertEquals(List.of("synthetic", "synthetic"), epa.keys);
            assertEquals(
                    epa.content.length, Files.size(shell.folder().resolve("data-raw/emissions-hourly-2023-tx.csv")));
            assertTrue(onTerminal("EPA_API_KEY=synthetic " + fetch + " --into other")
                    .contains("####] 100.0%"));
        }
    }

    @Test
    void helpHasColourOnATerminalUnlessNoColorIsSet() throws Exception {
        assertTrue(onTerminal("env -u NO_COLOR ./cems --help").contains("\u001B["));
        assertFalse(onTerminal("NO_COLOR=1 ./cems --help").contains("\u001B["));
    }

    private static String onTerminal(String command) throws Exception {
        return shell.run("TERM=xterm " + Needs.program("script") + " -qec '" + command + "' /dev/null </dev/null")
                .exits(0)
                .out();
    }

    @Test
    void aClosedPipeIsQuietAndAFullDiskIsNot() throws Exception {
        assertEquals("", shell.run("./cems completion | true").exits(0).err());
        if (Files.exists(Path.of("/dev/full"))) {
            assertTrue(shell.run("./cems --help >/dev/full").exits(1).err().contains("could not be written"));
        }
    }

    @Test
    void anUnusableTemporaryFolderGetsAMessageWithTheFix() throws Exception {
        String err = shell.run("CEMS_JAVA_OPTS=-Djava.io.tmpdir=cems ./cems --version")
                .exits(1)
                .err();
        assertTrue(err.contains("-Djava.io.tmpdir=") && !err.contains("\tat "), err);
    }

    @Test
    void itCarriesHighsForEveryPlatform() throws IOException {
        assertTrue(Files.exists(shell.installation().resolve("bin/cems.bat")));
        try (ZipFile jar =
                new ZipFile(shell.installation().resolve("lib/cems.jar").toFile())) {
            for (String library : List.of(
                    "linux-x86-64/libhighs.so.1",
                    "linux-aarch64/libhighs.so.1",
                    "darwin-x86-64/libhighs.1.dylib",
                    "darwin-aarch64/libhighs.1.dylib",
                    "win32-x86-64/highs.dll")) {
                assertNotNull(jar.getEntry("cems/model/internal/highs/ortools-" + library), library);
            }
        }
    }

    @Test
    void everyLibraryIsInTheListOfLicences() throws IOException {
        String listed = Files.readString(shell.installation().resolve("docs/licences.md"));
        List<String> missing = Arrays.stream(Files.readString(Needs.root().resolve("cli/target/classpath"))
                        .split(File.pathSeparator))
                .map(jar -> Path.of(jar).getFileName().toString().replaceFirst("-\\d.*", ""))
                .filter(name -> !name.startsWith("cems-") && !listed.contains("`" + name + "`"))
                .toList();
        assertEquals(List.of(), missing);
        assertEquals(
                "MIT License",
                Files.readAllLines(shell.installation().resolve("licenses/highs/LICENSE.txt"))
                        .get(0));
    }

    private static void assertPlain(Shell.Result result) {
        String all = result.out() + result.err();
        assertFalse(all.matches("(?s).*(WARNING|SLF4J|Exception|\\r|\\e).*"), all);
    }

    /** Among the JDKs installed beside the one that runs the tests. */
    private static Path newestJava() throws IOException {
        Path newest = Path.of(System.getProperty("java.home"));
        try (Stream<Path> homes = Files.list(newest.getParent())) {
            for (Path home : homes.toList()) {
                newest = feature(home) > feature(newest) ? home : newest;
            }
        }
        return newest;
    }

    private static int feature(Path home) throws IOException {
        Path release = home.resolve("release");
        String facts = Files.isRegularFile(release) ? Files.readString(release) : "";
        return facts.contains("JAVA_VERSION=\"")
                ? Integer.parseInt(facts.replaceFirst("(?s).*JAVA_VERSION=\"(\\d+).*", "$1"))
                : 0;
    }
}
