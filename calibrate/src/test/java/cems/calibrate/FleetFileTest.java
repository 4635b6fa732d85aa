package cems.calibrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.model.CostStep;
import cems.model.Emissions;
import cems.model.FuelCurve;
import cems.model.InitialState;
import cems.model.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FleetFileTest {
    private static final String HEAD = "unit,fuel,qmin_mw,qmax_mw,a_mmbtu_per_mwh,b_mmbtu_per_h";

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    @Test
    void readsBackEveryParameterThatItWrote() throws IOException {
        Unit full = Unit.builder("=1+1, \"x\"", "coal")
                .type("steam")
                .minMw(19.5)
                .maxMw(200)
                .fuelCurve(FuelCurve.line(9.1, -3).then(100, 9.7).then(150, 11))
                .emissionsPerMmbtu(new Emissions(0.1, 0.2, 0.3))
                .rampUpMwPerHour(30)
                .rampDownMwPerHour(40)
                .startupLimitMw(50)
                .shutdownLimitMw(60)
                .minUpHours(3)
                .minDownHours(4)
                .startupProfileMw(List.of(0.0, 12.5))
                .hotStart(300, new Emissions(7, 8, 9))
                .coldStart(8, 0.3)
                .coldStart(48, 1.1)
                .fuelPricePerMmbtu(1.9)
                .startupFuelPricePerMmbtu(4)
                .variableCostPerMwh(2.5)
                .variableCostSteps(List.of(new CostStep(10, -2), new CostStep(90, 3.5)))
                .startupCost(4000)
                .mustRun(true)
                .initialState(new InitialState.On(7, 120))
                .build();
        List<Unit> units = List.of(
                full,
                full.toBuilder()
                        .id("007")
                        .initialState(new InitialState.Starting(2))
                        .build(),
                full.toBuilder().id("off").initialState(new InitialState.Off(5)).build(),
                Unit.builder("bare", "gas")
                        .minMw(0)
                        .maxMw(1)
                        .fuelCurve(FuelCurve.line(8, 0))
                        .fuelPricePerMmbtu(3.37)
                        .build());
        Path file = folder.resolve("fleet.csv");
        FleetFile.write(file, units, Map.of("bare", Map.of("note", "mine")));
        assertEquals(
                units.stream().map(FleetFileTest::parameters).toList(),
                FleetFile.read(file).stream().map(FleetFileTest::parameters).toList());
        assertTrue(Files.readString(file).contains("'=1+1"), "an id must not run as a formula");
    }

    @Test
    void takesAPriceFromTheFlagThenTheCellThenTheBuiltInTable() throws IOException {
        List<Unit> units = read(
                HEAD + ",fuel_price_per_mmbtu,startup_fuel_price_per_mmbtu\n"
                        + "a,Gas,1,2,9,0,4,4\nb,oil,1,2,9,0,15,\nc,coal,1,2,9,0,,3.5\nd,gas,1,2,9,0,4,13\n",
                Map.of("gas", 6.0));
        assertEquals(
                List.of(6.0, 15.0, 2.06, 6.0),
                units.stream().map(Unit::fuelPricePerMmbtu).toList());
        assertEquals(
                List.of(6.0, 15.0, 3.5, 13.0),
                units.stream()
                        .map(unit -> unit.startupFuelPricePerMmbtu().orElse(unit.fuelPricePerMmbtu()))
                        .toList());
        assertEquals(
                1,
                notices.stream().filter(notice -> notice.contains("built-in")).count(),
                notices.toString());
        assertTrue(notices.toString().contains("in $/MMBtu: coal 2.06"), notices.toString());
    }

    @Test
    void warnsOfBlankRatesOnlyWhereTheFuelBurnsAndOfAMisspeltColumn() throws IOException {
        read(HEAD + ",min_down_hr,fuel_price_per_mmbtu\na,gas,1,2,9,0,4,3\nn,nuclear,1,2,10,0,4,0.7\n", Map.of());
        assertTrue(notices.contains("For a, co2_ton_per_mmbtu is not given and counts as 0."), notices.toString());
        assertTrue(notices.get(0).contains("min_down_hr") && notices.get(0).contains("be min_down_h,"), notices.get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            note; b,gas,ten,20,9,0,; qmin_mw is "ten"
            note; b,gas,30,20,9,0,; qmin_mw is "30", which is above unit b's qmax_mw of 20
            note; a,gas,10,20,9,0,; also stands on line 2
            note; ,gas,10,20,9,0,; unit is blank
            note; b,peat,10,20,9,0,; --fuel-price peat=PRICE
            ramp_up_mw_per_h; b,gas,10,20,9,0,-5; ramp_up_mw_per_h is "-5"
            min_up_h; b,gas,10,20,9,0,1.5; min_up_h is "1.5"
            must_run; b,gas,10,20,9,0,maybe; neither yes nor no
            initial_status_h; b,gas,10,20,9,0,0; neither on nor off
            initial_mw; b,gas,10,20,9,0,15; initial_mw is "15"
            startup_limit_mw; b,gas,10,20,9,0,5; unit b: the start-up limit 5 is below QMIN 10
            segment_from_mw; b,gas,10,20,9,0,15; segment_mmbtu_per_mwh is absent
            """)
    void namesTheFileLineAndValueOfABadRow(String column, String row, String expected) {
        String message = assertThrows(
                        BadInputException.class,
                        () -> read(HEAD + "," + column + "\na,gas,10,20,9,0,\n" + row + "\n", Map.of()))
                .getMessage();
        assertTrue(message.contains("fleet.csv, line 3: ") && message.contains(expected), message);
    }

    @Test
    void refusesAPriceForAMisspeltFuel() {
        String message = assertThrows(
                        BadInputException.class, () -> read(HEAD + "\na,gas,1,2,9,0\n", Map.of("gass", 3.0)))
                .getMessage();
        assertTrue(message.contains("gass"), message);
    }

    private List<Unit> read(String text, Map<String, Double> prices) throws IOException {
        return FleetFile.read(
                List.of(Files.writeString(folder.resolve("fleet.csv"), text)),
                TableOptions.DEFAULT,
                prices,
                notices::add);
    }

    private static List<Object> parameters(Unit unit) {
        return List.of(
                unit.id(),
                unit.fuel(),
                unit.type(),
                unit.minMw(),
                unit.maxMw(),
                unit.fuelCurve(),
                unit.emissionsPerMmbtu(),
                unit.rampUpMwPerHour(),
                unit.rampDownMwPerHour(),
                unit.startupLimitMw(),
                unit.shutdownLimitMw(),
                unit.minUpHours(),
                unit.minDownHours(),
                unit.startupProfileMw(),
                unit.startTiers(),
                unit.fuelPricePerMmbtu(),
                unit.startupFuelPricePerMmbtu(),
                unit.variableCostPerMwh(),
                unit.variableCostSteps(),
                unit.mustRun(),
                unit.initialState());
    }
}
