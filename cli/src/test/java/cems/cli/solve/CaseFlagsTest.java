package cems.cli.solve;

import static cems.cli.solve.Desk.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import cems.cli.Cems;
import cems.study.internal.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each flag and file reaches the model, by an optimum worked out on paper, and the result passes {@code check}. */
class CaseFlagsTest {
    private static final double PLAIN = 150 * 10 + 50 * 30;

    private Desk desk;

    @BeforeEach
    void writeCase(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
    }

    @Test
    void pricesAndCaps() throws IOException {
        costs(PLAIN);
        costs(150 * 10 + 50 * 50, "--fuel-price", "gas=5");
        costs(150 * 15 + 50 * 30, "--co2-price", 5);
        costs(150 * 10 + 50 * 20, "--unserved-price", 20);
        assertMentions(
                costs(PLAIN + 30 * 20, "--co2-cap", 120).out(), "CO2 is 120 against a cap of 120 tons", "20.00 $/ton");
        assertEquals(20, desk.summary().get("co2_cap_price").number(), 1e-6);
    }

    @Test
    void aCapThatShedsLoadIsNamed() throws IOException {
        String blame = "the cap on CO2 is used up";
        assertMentions(costs(20 * 10 + 150 * 30 + 30 * 1000, "--co2-cap", 20).err(), "30.00 MWh", blame);
        assertMentions(Files.readString(desk.path("out/report.html")), blame, "990.00 $/ton");
        assertFalse(costs(150 * 10 + 50 * 20, "--unserved-price", 20, "--co2-cap", 500)
                .err()
                .contains(blame));
    }

    @Test
    void theRoundingOfABalanceIsNoShortfall() throws IOException {
        desk.write("fleet.csv", Desk.FLEET_HEADER, "a,gas,0,0.1,10,0,0,1", "b,gas,0,0.7,10,0,0,1");
        desk.write("series.csv", "time,demand_mw,wind_mw", "2017-04-01T00:00,0.8,0");
        costs(8);
        assertEquals(0, desk.summary().get("unserved_mwh").number());
    }

    @Test
    void renewables() throws IOException {
        costs(20 * 4 + 100 * 10 + 50 * 30, "--renewable", "solar_mw=-4");
        costs(90 * 35 + 100 * 10 + 50 * 30, "--wind-column", "solar_mw", "--wind-scale", 2, "--wind-bid", -35);
    }

    @Test
    void reserve() throws IOException {
        costs(PLAIN + 10 * 500, "--reserve", "spin_mw");
        costs(PLAIN + 25 * 7, "--reserve", "spin_mw", "--reserve-demand-share", 0.1, "--reserve-shortfall-price", 7);
    }

    @Test
    void storage() throws IOException {
        Path file = desk.write("s.csv", "storage,power_mw,energy_mwh,efficiency", "battery,40,100,0.81");
        costs(PLAIN + 40 * 10 - 40 * 0.81 * 30, "--storage", file);
        desk.write("s.csv", "storage,power_mw,energy_mwh,efficiency,initial_mwh,final_mwh", "battery,40,100,1,30,0");
        costs(PLAIN + 10 * 10 - 40 * 30, "--storage", file);
    }

    @Test
    void outagesDeratesAndSpill() throws IOException {
        Path file = desk.write(
                "o.csv",
                "Planned outages",
                "unit,from,to,max_mw",
                "1_cheap,2017-03-01,2017-04-01,",
                "1_cheap,2017-04-01,,80");
        costs(80 * 10 + 120 * 30, "--outages", file);
        desk.edit("fleet.csv", "coal,5,", "coal,60,");
        desk.write("o.csv", "plant,time,must_run", "1,2017-03-31T23:00,yes");
        costs(PLAIN + 10 * 10 + 10 * 100, "--outages", file, "--spill-price", 100);
    }

    @Test
    void theNarrowestAndThenTheShortestFuelPriceHolds() throws IOException {
        Path file = desk.write(
                "p.csv",
                "fuel,plant,unit,month,date,time,price_per_mmbtu",
                "coal,,,,,2017-03-31T23:00,2",
                "coal,,,2017-03,,,0.5",
                "coal,,,,2017-04-01,,0.1",
                ",1,,2017-04-01,,,1.5",
                ",,2_dear,,,,4",
                "gas,,,,,,9");
        costs(50 * 20 + 100 * 15 + 50 * 40, "--fuel-prices", file);
        desk.write("p.csv", "fuel,time,price_per_mmbtu", "coal,42825.958333333,2", "coal,42826,1.5");
        costs(50 * 20 + 100 * 15 + 50 * 30, "--fuel-prices", file);
        desk.write("p.csv", "fuel,time,price_per_mmbtu", "coal,2017-03-31,2");
        assertMentions(
                costs(PLAIN + 50 * 10, "--fuel-prices", file).err(), "1_cheap at 2017-04-01T00:00", "standing price");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            --storage; storage,power_mw,energy_mwh,efficiency; b,1,4,85; efficiency is "85", but that of storage b
            --storage; storage,power_mw,energy_mwh,efficiency,initial_mwh; b,1,4,1,5; storage b: a state of charge of 5
            --storage; storage,power_mw,energy_mwh; b,1,4; efficiency is absent
            --outages; unit,from,to; 1_chep,2017-03-01,2017-05-01; unit is "1_chep"
            --outages; unit,from,to; 1_cheap,2017-04-01,2017-04-01; not after from
            --outages; unit,from,end; 1_cheap,2017-04-01,2017-04-02; to is absent
            --outages; unit,from,to,max_mw; 1_cheap,2017-04-01,,3; below unit 1_cheap's QMIN
            --outages; unit,time,max_mw,must_run; 1_cheap,2017-04-01,0,1; 1_cheap must run at 2017-04-01T00:00
            --fuel-prices; fuel,date,price_per_mmbtu; gaz,2017-04-01,3; fuel is "gaz"
            --fuel-prices; fuel,date,price_per_mmbtu; gas,2017-04-01,n/a; price_per_mmbtu is "n/a"
            --fleet; unit,fuel,qmin_mw,qmax_mw,a_mmbtu_per_mwh,b_mmbtu_per_h,segment_from_mw,segment_mmbtu_per_mwh; c,gas,1,9,10,0,5,8; unit c: the fuel curve is concave at 5 MW
            """)
    void aBadRowExitsWithItsFileAndLineAndWritesNothing(String flag, String header, String row, String expected)
            throws IOException {
        assertMentions(
                desk.solve(flag, desk.write("bad.csv", header, row)).exits(2).err(), "bad.csv, line 2", expected);
        assertFalse(Files.exists(desk.path("out")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            --from 2018-01-01; 2018-01-01
            --gap 5; 0.005
            --threads 0; --threads
            --co2-price -1; --co2-price
            --wind-bid NaN; bid
            --reserve-wind-share 5; 0.05
            --reserve nothing_mw; nothing_mw
            --renewable wind_mw=3; --wind-bid
            --renewable spin_mw=0 --must-take spin_mw; count twice
            --pglib case.json; does not go with --pglib
            --method literal --reserve spin_mw; reserve
            """)
    void aBadFlagExitsAndKeepsAnEarlierResult(String flags, String expected) throws IOException {
        desk.solve().exits(0);
        assertMentions(desk.solve((Object[]) flags.split(" ")).exits(2).err(), expected);
        assertEquals(PLAIN, desk.summary().get("objective").number(), 1e-6);
    }

    @Test
    void aMissingColumnAndAGapInTheSeriesAreNamed() throws IOException {
        desk.edit(
                "series.csv",
                "2017-04-01T00:00,150,0,0,60",
                "2017-04-01T00:00,150,0,0,60\n2017-04-01T02:00,150,0,0,60");
        assertMentions(desk.solve().exits(2).err(), "series.csv", "01:00");
        desk.edit("fleet.csv", "qmax_mw", "size");
        assertMentions(desk.solve().exits(2).err(), "fleet.csv, line 1", "qmax_mw");
    }

    private Cems costs(double expected, Object... flags) throws IOException {
        Cems run = desk.solve(flags).exits(0);
        assertEquals(expected, desk.summary().get("objective").number(), 1e-3);
        desk.check("out", flags).exits(0);
        Path checked = desk.write(
                "checked.json",
                desk.check(
                                "out/schedule.csv",
                                Stream.concat(Arrays.stream(flags), Stream.of("--format", "json"))
                                        .toArray())
                        .exits(0)
                        .out());
        assertEquals(expected, JsonValue.read(checked).get("objective").number(), 1e-3);
        return run;
    }
}
