package cems.cli.cases;

import cems.cli.solve.Desk;
import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.model.Case;
import cems.model.Checker;
import cems.study.Cases;
import cems.study.Settings;
import cems.study.internal.exchange.PglibReader;
import cems.study.internal.results.ScheduleReader;
import cems.testing.Fuzz;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A damaged case file or schedule is read or refused with a message, and never crashes. */
class FuzzTest {
    private static final int ROUNDS = 100;

    private Desk desk;

    @BeforeEach
    void writeCase(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            --fleet; unit,fuel,qmin_mw,qmax_mw,a_mmbtu_per_mwh,b_mmbtu_per_h,startup_profile_mw,cold_after_h,cold_extra_cost_ratio,initial_status_h,min_up_h; u,gas,10,90,9,50,2|5,4|9,1|2,-3,2
            --storage; storage,power_mw,energy_mwh,efficiency,initial_mwh; battery,10,40,0.85,20
            --outages; unit,from,to,max_mw,must_run; 1_cheap,2017-03-31T23:00,2017-04-02,50,yes
            --fuel-prices; fuel,plant,month,price_per_mmbtu; coal,1,2017-03,2.5
            """)
    void tables(String flag, String header, String row) throws IOException {
        Path file = desk.write("fuzzed.csv", header, row);
        Settings flags = flags(flag + "=" + file);
        fuzz(file, () -> Cases.read(flags, notice -> {}));
    }

    @Test
    void pglib() throws IOException {
        Path file = desk.path("case.json");
        desk.run("export", "--to", "pglib", "--out", file).exits(0);
        fuzz(file, () -> PglibReader.read(file));
    }

    @Test
    void schedule() throws IOException {
        desk.solve().exits(0);
        Case problem = Cases.read(flags(), notice -> {});
        Path file = desk.path("out/schedule.csv");
        fuzz(
                file,
                () -> Checker.check(
                        problem, new ScheduleReader(problem, TableOptions.DEFAULT, notice -> {}).bare(file)));
    }

    private Settings flags(String... more) {
        Stream<String> base = Stream.of("--fleet=" + desk.path("fleet.csv"), "--series=" + desk.path("series.csv"));
        return Settings.parse(Stream.concat(base, Arrays.stream(more)).toList());
    }

    private static void fuzz(Path file, Callable<Object> reader) throws IOException {
        Fuzz.run(Files.readAllBytes(file), ROUNDS, BadInputException.class, bytes -> {
            Files.write(file, bytes);
            reader.call();
        });
    }
}
