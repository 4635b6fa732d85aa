package cems.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.ingest.BadInputException;
import cems.ingest.internal.table.CsvWriter;
import cems.model.Case;
import cems.model.Emissions;
import cems.model.InitialState;
import cems.model.Mps;
import cems.model.Schedule;
import cems.model.StartTier;
import cems.model.Unit;
import cems.model.UnitState;
import cems.study.Cases.Format;
import cems.study.internal.cases.CaseWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Two cases count as the same if their MILPs are, to eleven digits. */
class CaseFolderTest {
    private static final LocalDateTime START = LocalDateTime.of(2017, 3, 31, 20, 0);

    @TempDir
    Path home;

    private Settings loose;
    private Path folder;

    @BeforeEach
    void exportACaseWithEveryFeature() throws IOException {
        String hours = IntStream.range(0, 30)
                .mapToObj(
                        hour -> START.plusHours(hour) + "," + (200 + hour) + "," + hour % 7 + ",20," + hour % 5 + ",4")
                .collect(Collectors.joining("\n"));
        loose = Settings.parse(List.of(
                        "--wind-scale=2",
                        "--wind-bid=-26",
                        "--must-take=Nuclear (MW)",
                        "--renewable=solar_mw=-3",
                        "--reserve=spin_mw",
                        "--reserve-demand-share=0.03",
                        "--reserve-wind-share=0.1",
                        "--co2-price=5",
                        "--nox-cap=900",
                        "--spill-price=70",
                        "--unserved-price=3000",
                        "--fuel-price=oil=20"))
                .with("series", write("s.csv", "time,demand_mw,wind_mw,Nuclear (MW),solar_mw,spin_mw\n" + hours))
                .with("storage", write("b.csv", "storage,power_mw,energy_mwh,efficiency\nbattery,10,40,0.85"))
                .with("fleet", write("f.csv", """
                        unit,fuel,qmin_mw,qmax_mw,a_mmbtu_per_mwh,b_mmbtu_per_h,co2_ton_per_mmbtu,nox_lb_per_mmbtu,\
                        startup_profile_mw,startup_fuel_mmbtu,startup_cost,cold_after_h,cold_extra_cost_ratio,\
                        startup_fuel_price_per_mmbtu,min_down_h,ramp_down_mw_per_h,note
                        1_a,coal,40,150,10,50,0.1,0.2,5|20,300,1000,8,0.5,,3,10,=old
                        1_b,coal,40,150,11,50,0.1,0.2,,300,,,,,,,
                        2_a,gas,10,90,8,20,0.06,0.1,,50,,,,9,,,
                        "=3,a",oil,5,30,13,5,0.08,0.3,,5,,,,20,,,"""))
                .with("outages", write("o.csv", """
                        unit,from,to,max_mw,must_run
                        1_b,2017-04-01T02:00,2017-04-01T09:00,0,
                        1_a,2017-04-01T05:00,,100,
                        2_a,2017-04-01T03:00,2017-04-01T06:00,,yes"""))
                .with("fuel_prices", write("p.csv", """
                        fuel,unit,month,date,time,price_per_mmbtu
                        coal,,2017-04,,,2.5
                        gas,,,2017-04-01,,4
                        ,"=3,a",,,2017-04-01T07:00,30"""));
        folder = home.resolve("G");
        assertEquals(
                List.of(),
                Cases.export(loose, Format.CASE, folder, notice -> {}).losses());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--seed=1",
                "--wind-scale=1",
                "--wind-bid=0",
                "--unserved-price=500",
                "--reserve-demand-share=0",
                "--renewable=solar_mw=-9",
                "--co2-price=0",
                "--from=2017-04-01T04:00",
                "--hours=5"
            })
    void aFlagActsOnTheFolderAsOnTheFlagsThatMadeIt(String flag) throws IOException {
        Settings flags = Settings.parse(List.of(flag));
        assertIterableEquals(milp(Cases.read(loose.overriddenBy(flags), notice -> {})), milp(read(flags)));
        assertEquals(flag.startsWith("--seed"), milp(read(Settings.NONE)).equals(milp(read(flags))));
    }

    @Test
    void aCaseFromJavaAndAFolderOfAFolderAreTheSameCase() throws IOException {
        Case problem = read(Settings.NONE);
        Cases.export(problem, Format.CASE, home.resolve("java"));
        assertIterableEquals(
                milp(problem), milp(Cases.read(Settings.NONE.with("case", home.resolve("java")), notice -> {})));
        Cases.export(Settings.NONE.with("case", folder), Format.CASE, home.resolve("again"), notice -> {});
        for (String name : List.of("case.toml", "series.csv", "outages.csv", "fuel-prices.csv", "storage.csv")) {
            assertEquals(Files.readString(folder.resolve(name)), Files.readString(home.resolve("again/" + name)));
        }
        assertTrue(Files.readString(folder.resolve("fleet.csv")).contains(",'=old\n"));
    }

    @Test
    void aFuelPriceFlagWinsOverTheFoldersFileOfPrices() throws IOException {
        Case problem = read(Settings.NONE.with("fuel_price", "Gas=7"));
        assertEquals(7, problem.fuelPricePerMmbtu(2, 10));
        assertEquals(2.5, problem.fuelPricePerMmbtu(0, 10));
    }

    @Test
    void anotherFleetMayLackUnitsThatTheFoldersFilesName() throws IOException {
        Path fleet = write("g.csv", "unit,fuel,qmin_mw,qmax_mw,a_mmbtu_per_mwh,b_mmbtu_per_h\n1_b,coal,0,300,9,0");
        assertTrue(read(Settings.NONE.with("fleet", fleet)).onOutage(0, 6));
    }

    @Test
    void pglibIsToldByItsContentAndSurvivesTheFolder() throws IOException {
        Path file = home.resolve("case.gz");
        Cases.export(read(Settings.NONE), Format.PGLIB, file);
        Cases.export(Settings.NONE.with("case", file), Format.CASE, folder, notice -> {});
        assertFalse(Files.exists(folder.resolve("storage.csv")));
        Case direct = Cases.read(Settings.NONE.with("pglib", file), notice -> {});
        assertIterableEquals(milp(direct), milp(read(Settings.NONE)));
        assertNotEquals(milp(direct), milp(read(Settings.NONE.with("hours", 5))));
    }

    @Test
    void whatAFolderCannotHoldIsRefusedByName() {
        Unit unit = Unit.builder("odd", "gas")
                .minMw(0)
                .maxMw(9)
                .fuelPricePerMmbtu(1)
                .startTiers(List.of(new StartTier(0, 0, Emissions.NONE), new StartTier(5, 80, Emissions.NONE)))
                .build();
        Case problem =
                Case.builder(START, new double[] {5}).units(List.of(unit)).build();
        assertRefused(() -> Cases.export(problem, Format.CASE, home.resolve("odd")), "unit odd", "after 5 hours off");
        assertFalse(Files.exists(home.resolve("odd")));
    }

    @Test
    void historyGivesTheStateBeforeAnyHour() throws IOException {
        Case plain = read(Settings.NONE);
        List<Unit> units = new ArrayList<>(plain.units());
        units.set(
                0,
                units.get(0).toBuilder().initialState(new InitialState.Off(100)).build());
        units.set(
                1,
                units.get(1).toBuilder()
                        .initialState(new InitialState.On(7, 61.25))
                        .build());
        Case problem = plain.toBuilder().units(units).build();
        Schedule.Builder recorded = Schedule.builder(problem);
        IntStream.range(2, 30)
                .forEach(hour -> recorded.unit(0, hour, hour < 4 ? UnitState.STARTING : UnitState.ON, 140.04));
        IntStream.range(0, 3).forEach(hour -> recorded.unit(1, hour, UnitState.ON, 30));
        folder = Files.createDirectory(home.resolve("recorded"));
        new CaseWriter(problem).history(recorded.build()).fill(folder);

        assertEquals(List.of(new InitialState.Off(100), new InitialState.On(7, 61.25)), statesAt(0));
        assertEquals(List.of(new InitialState.Off(102), new InitialState.On(9, 40)), statesAt(2));
        assertEquals(List.of(new InitialState.Starting(1), new InitialState.On(10, 40)), statesAt(3));
        assertEquals(List.of(new InitialState.On(1, 140), new InitialState.Off(2)), statesAt(5));
        // Unit 1_a ramps down by 10 MW an hour, and is held to 100 MW from hour 9.
        assertEquals(new InitialState.On(4, OptionalDouble.of(120)), statesAt(8).get(0));

        Cases.export(
                Settings.NONE.with("case", folder).with("hours", 9), Format.CASE, home.resolve("cut"), notice -> {});
        folder = home.resolve("cut");
        assertEquals(List.of(new InitialState.On(1, 140), new InitialState.Off(2)), statesAt(5));

        Path fleet = folder.resolve("fleet.csv");
        Files.writeString(fleet, Files.readString(fleet).replaceFirst("\n1_b,.*", ""));
        assertEquals(3, read(Settings.NONE).units().size(), "a recorded unit may be taken out of the fleet");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            case.toml; wind_scal = 2; line 1: the key 'wind_scal' is not known here. Did you mean 'wind_scale'?
            case.toml; format = 2; the format is 2, but this release reads 1
            case.toml; #\\nwind_scale = 1e308; line 2: wind_scale cannot be 1
            case.toml; hours = [1, 2]; line 1: hours cannot be 1, 2. Give it one value
            case.toml; fleet = "gone.csv"; gone.csv does not exist
            case.toml; fuel_price = { gas = -1 }; line 1: gas cannot be gas=-1
            outages.csv; unit,from,to\\n1_c,2017-04-01,; outages.csv, line 2: unit is "1_c"
            renewables.csv; source,column\\na,solar_mw\\na,solar_mw; line 3: source is "a"
            history.csv; unit,from,to,state\\n1_a,2017-03-01,2017-04-01,idle; line 2: state is "idle"
            history.csv; unit,from,to,state,mw\\n1_a,2017-03-31,2017-04-01,on,5|6; mw has 2 values for 24 hours
            history.csv; unit,from,to,state\\n1_a,2017-03-01,2017-03-09,on\\n1_a,2017-03-08,2017-04-01,off; line 3
            fleet.xlsx; x; Remove one
            """)
    void aBadFileIsNamed(String name, String text, String expected) throws IOException {
        Files.writeString(folder.resolve(name), text.replace("\\n", "\n"));
        assertRefused(() -> read(Settings.NONE), expected);
    }

    @Test
    void whatIsNoCaseIsRefused() {
        assertRefused(() -> Cases.read(home), "has no case.toml");
        assertRefused(() -> Cases.read(home.resolve("f.csv")), "is no case of", "pglib-uc", "--fleet");
    }

    private List<InitialState> statesAt(int hour) throws IOException {
        return read(Settings.NONE.with("from", START.plusHours(hour))).units().subList(0, 2).stream()
                .map(Unit::initialState)
                .toList();
    }

    private Case read(Settings flags) throws IOException {
        return Cases.read(flags.with("case", folder), notice -> {});
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(home.resolve(name), text);
    }

    private static void assertRefused(Executable call, String... parts) {
        String message = assertThrows(BadInputException.class, call).getMessage();
        List.of(parts).forEach(part -> assertTrue(message.contains(part), message));
    }

    private static List<String> milp(Case problem) throws IOException {
        StringWriter text = new StringWriter();
        Mps.write(problem, text);
        return Pattern.compile("\\d+\\.\\d{6,}")
                .matcher(text.toString())
                .replaceAll(number -> CsvWriter.format(new BigDecimal(number.group())
                        .round(new MathContext(11))
                        .doubleValue()))
                .replace(".0\n", "\n")
                .lines()
                .toList();
    }
}
