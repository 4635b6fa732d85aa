package cems.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.ingest.BadInputException;
import cems.model.Case;
import cems.model.SolveOptions;
import cems.model.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settings merge as documented, are refused beyond their limits by every way in, and are never ignored in silence. */
class SettingsTest {
    private static final String FLEET = "unit,fuel,qmin_mw,qmax_mw,a_mmbtu_per_mwh,b_mmbtu_per_h,startup_fuel_mmbtu,";

    @TempDir
    Path home;

    @Test
    void theLaterWinsAndPairsKeepTheRest() {
        Settings folder = Settings.NONE.with("wind_scale", 2).with("fuel_price", "gas=3,coal=2");
        Settings merged =
                folder.overriddenBy(Settings.NONE.with("wind_scale", 3).with("fuel_price", Map.of("Gas", 5)));
        assertEquals(List.of("--fuel-price=Gas=5", "--fuel-price=coal=2", "--wind-scale=3"), merged.words());
        assertEquals(merged, Settings.parse(merged.words()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            --windscale=2; Did you mean 'wind_scale'?
            --threads=1025; --threads cannot be 1025. Give a whole number from 1 to 1024.
            --wind-bid=-1e308; limit of 1e12
            --unserved-price=1e999; limit of 1e12
            --fuel-price=gas=2e12; limit of 1e12
            --fuel-price=gas; Write each as FUEL=PRICE
            --co2-cap=1e16; limit of 1e15
            --co2-price=inf; Give a number
            --time-limit=0; leave it out
            --hours=1.5; a whole number, 1 or more
            --method=best; Choose from auto, milp, literal
            """)
    void aBadValueIsRefusedAtOnce(String word, String expected) {
        assertRefused(BadInputException.class, () -> Settings.parse(List.of(word)), expected);
    }

    @Test
    void aFleetFileAndPglibAreHeldToTheLimits() throws IOException {
        String profile = String.join("|", Collections.nCopies(169, "1"));
        assertRefused(
                BadInputException.class,
                () -> read("startup_profile_mw\na,gas,5,90,9,0,7," + profile),
                "line 2: unit a: the start-up profile is 169 hours, above the limit of 168");
        assertRefused(
                BadInputException.class,
                () -> read("cold_after_h,cold_extra_cost_ratio\na,gas,5,90,9,0,7,1e11,1"),
                "above the limit of 87840");
        Path file = home.resolve("case.json");
        Cases.export(read("cold_after_h,cold_extra_cost_ratio\na,gas,5,90,9,0,7,777,1"), Cases.Format.PGLIB, file);
        String json = Files.readString(file);
        Files.writeString(file, json.replace("777", "87841"));
        assertRefused(BadInputException.class, () -> Cases.read(file), "87841 hours, above the limit of 87840");
        Files.writeString(file, json.replace("[ 50.0", "[ 1e308"));
        assertRefused(BadInputException.class, () -> Cases.read(file), "1e12");
    }

    @Test
    void soIsJava() {
        Case.Builder problem = Case.builder(LocalDateTime.of(2017, 1, 1, 0, 0), new double[] {5});
        Unit.Builder unit = Unit.builder("a", "gas").minMw(0).maxMw(9).fuelPricePerMmbtu(1e308);
        assertRefused(
                IllegalArgumentException.class, unit::build, "fuel price is 1.0E308, larger than the limit of 1e12");
        assertRefused(IllegalArgumentException.class, () -> problem.wind(new double[] {2e12}, 0), "wind in hour 1");
        assertRefused(IllegalArgumentException.class, () -> problem.unservedPrice(2e12), "1e12");
        assertRefused(
                IllegalArgumentException.class, () -> SolveOptions.defaults().withThreads(1025), "1 to 1024");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            --wind-bid=-26; --wind-bid changes nothing, since this case has no wind.
            --wind-scale=2; --wind-scale changes nothing, since this case has no wind.
            --reserve-shortfall-price=9; --reserve-shortfall-price changes nothing, since this case requires no reserve.
            --so2-price=1; --so2-price changes nothing, since this case has no unit that emits SO2.
            --fuel-price=gas=3,gas=4; --fuel-price names gas twice, and the later holds.
            --co2-price=9; Using built-in fuel prices, the US averages of 2017 in $/MMBtu: gas 3.37.
            """)
    void aSettingWithNothingToActOnIsNamed(String word, String expected) throws IOException {
        List<String> notices = new ArrayList<>();
        Cases.read(
                tables("co2_ton_per_mmbtu\na,gas,5,90,9,0,7,0.06").overriddenBy(Settings.parse(List.of(word))),
                notices::add);
        assertTrue(notices.stream().anyMatch(notice -> notice.startsWith(expected)), notices.toString());
        assertEquals(expected.contains("nothing"), notices.toString().contains("changes nothing"));
    }

    private Case read(String fleet) throws IOException {
        return Cases.read(tables(fleet), notice -> {});
    }

    private Settings tables(String fleet) throws IOException {
        return Settings.NONE
                .with("fleet", Files.writeString(home.resolve("f.csv"), FLEET + fleet))
                .with(
                        "series",
                        Files.writeString(home.resolve("s.csv"), "time,demand_mw,wind_mw\n2017-01-01T00:00,50,0"));
    }

    private static void assertRefused(Class<? extends Exception> kind, Executable call, String expected) {
        String message = assertThrows(kind, call).getMessage();
        assertTrue(message.contains(expected), message);
    }
}
