package cems.cli.exchange;

import static cems.cli.solve.Desk.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import cems.cli.Cems;
import cems.cli.solve.Desk;
import cems.testing.Cbc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportTest {
    private Desk desk;

    /** A case that pglib-uc holds whole, and in which ramps, limits, tiers, the bend and the reserve all cost something. */
    @BeforeEach
    void writeCase(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
        desk.write(
                "fleet.csv",
                Desk.FLEET_HEADER
                        + ",segment_from_mw,segment_mmbtu_per_mwh,ramp_up_mw_per_h,ramp_down_mw_per_h,startup_limit_mw,shutdown_limit_mw,"
                        + "min_up_h,min_down_h,startup_fuel_mmbtu,cold_after_h,cold_extra_cost_ratio,initial_status_h,initial_mw,variable_cost_per_mwh",
                "base,coal,40,120,9,80,0.1,2,90,12,25,30,,,3,3,500,,,5,80,1",
                "mid,gas,20,90,8,150,0.05,4,,,40,40,35,30,2,2,60,1|4,0.5|2,-2,,",
                "peak,oil,0,150,12,10,0.08,9,,,,,,,,,5,,,-1,,");
        List<String> series = new ArrayList<>(List.of("time,demand_mw,wind_mw"));
        int[] demand = {90, 100, 190, 230, 120, 70, 80, 90, 200, 210};
        IntStream.range(0, demand.length)
                .forEach(hour -> series.add("2017-01-01T0" + hour + ":00," + demand[hour] + "," + hour * 3));
        desk.write("series.csv", series.toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource({"0, case.json", "0.1, case.json.gz"})
    void aPglibExportReadBackHasTheSameOptimum(double reserveShare, String name) throws IOException {
        Object[] flags = {"--co2-price", 20, "--unserved-price", "inf", "--reserve-demand-share", reserveShare};
        desk.solve(flags).exits(0);
        double optimum = desk.summary().get("objective").number();
        export("pglib", name, flags);
        Cems.run("solve", "--pglib", desk.path(name), "--gap", 0, "--out", desk.path("out"))
                .exits(0);
        assertEquals(optimum, desk.summary().get("objective").number(), 0.01);
    }

    /** The optima are worked out on paper. In each fleet the second unit costs $100 a MWh, and the first $10. */
    @ParameterizedTest
    @CsvSource({
        // Free, and far more than a ramp above QMIN: it serves all 4 x 200 MWh.
        "'20,20,1,,', 200 200 200 200, 8000",
        // On, at an output that is not known.
        "'20,20,1,,5', 200 200 200 200, 8000",
        // Free, off while demand is below QMIN, and back before its minimum down time: 5 x 100 + 600 x 10.
        "',,3,,', 5 200 200 200, 6500",
        // Long idle, so its two start-up hours still lie ahead: 400 x 100 + 400 x 10.
        "',,1,0|0,-100', 200 200 200 200, 44000"
    })
    void anExportKeepsTheInitialStatesOptimum(String timing, String demand, double optimum) throws IOException {
        desk.write(
                "fleet.csv",
                Desk.FLEET_HEADER
                        + ",ramp_up_mw_per_h,ramp_down_mw_per_h,min_down_h,startup_profile_mw,initial_status_h",
                "base,coal,20,200,10,0,0.1,1," + timing,
                "peak,oil,0,200,10,0,0.08,10,,,,,");
        List<String> series = new ArrayList<>(List.of("time,demand_mw,wind_mw"));
        for (String mw : demand.split(" ")) {
            series.add("2017-01-01T0" + (series.size() - 1) + ":00," + mw + ",0");
        }
        desk.write("series.csv", series.toArray(String[]::new));
        export("pglib", "case.json");
        Cems.run("solve", "--pglib", desk.path("case.json"), "--gap", 0, "--out", desk.path("out"))
                .exits(0);
        assertEquals(optimum, desk.summary().get("objective").number(), 0.01);
    }

    @Test
    void pypsaGetsTheBendOfACostCurveAndNoOutputThatIsNotKnown() throws IOException {
        desk.edit("fleet.csv", ",5,80,1", ",5,,1");
        export("pypsa", "network");
        // 9 and then 12 MMBtu/MWh at $2, and $1 of variable cost.
        assertEquals(
                List.of(
                        "name,base,base",
                        "attribute,p_pu,marginal_cost",
                        "breakpoint,,",
                        "0,0,0",
                        "1,0.75,19",
                        "2,1,25"),
                Files.readAllLines(desk.path("network/generators-marginal_cost-pw.csv")));
        List<String> lines = Files.readAllLines(desk.path("network/generators.csv"));
        assertEquals(
                "", lines.get(1).split(",")[List.of(lines.get(0).split(",")).indexOf("p_init")]);
    }

    @Test
    void cbcFindsOurOptimumInTheMps() throws IOException {
        Object[] flags = {"--wind-bid", -26, "--reserve-demand-share", 0.1, "--co2-cap", 1100};
        desk.solve(flags).exits(0);
        export("mps", "case.mps", flags);
        assertEquals(desk.summary().get("objective").number(), Cbc.optimum(desk.path("case.mps")), 0.01);
    }

    /** The $10 unit at bus 1 serves 100 MW at bus 2 as far as two equal lines allow, and the $30 unit the rest. */
    @ParameterizedTest
    @CsvSource({"'30,,no,', 1800", "'30,45,yes,', 2100", "'30,,no,15', 1600"})
    void theMpsHoldsEveryLimitOfANetwork(String limits, double optimum) throws IOException {
        export("mps", "case.mps", twoBuses(limits));
        assertEquals(optimum, Cbc.optimum(desk.path("case.mps")), 0.01);
    }

    @Test
    void pypsaGetsTheNetworkAndHydroAndPglibGetsEverySource() throws IOException {
        Path hydro = desk.write("hydro.csv", "hydro,max_mw,inflow_mw,reservoir_mwh,bus", "dam,20,5,80,1");
        Path wind = desk.write("wind.csv", "source,bus,share", "wind,1,0.75", "wind,2,0.25");
        Object[] flags = Stream.concat(
                        Arrays.stream(twoBuses("30,45,yes,")), Stream.of("--hydro", hydro, "--renewables", wind))
                .toArray();
        desk.edit("series.csv", "100,0", "100,8");
        assertMentions(export("pypsa", "network", flags), "line outages and emergency limits (a and 1 more)");
        // 0.1 per unit on 100 MVA is 0.001 on PyPSA's 1 MVA.
        assertMentions(Files.readString(desk.path("network/lines.csv")), "a,AC,1,2,0.001,30,1");
        assertMentions(Files.readString(desk.path("network/stores.csv")), "dam,water,dam water,80,40,0.5,1");
        assertMentions(Files.readString(desk.path("network/links.csv")), "dam,hydro,dam water,1,20,0,1");
        assertMentions(Files.readString(desk.path("network/loads.csv")), "demand@2,AC,2,100");

        assertMentions(export("pglib", "case.json", flags), "the network", "water that is kept for later (dam)");
        Cems.run("solve", "--pglib", desk.path("case.json"), "--out", desk.path("out"))
                .exits(0);
        assertEquals((100 - 8 - 5) * 10, desk.summary().get("objective").number(), 0.01);
    }

    private Object[] twoBuses(String limits) throws IOException {
        desk.write("fleet.csv", Desk.FLEET_HEADER + ",bus", "cheap,coal,0,100,10,0,0,1,1", "dear,gas,0,100,10,0,0,3,2");
        desk.write("series.csv", "time,demand_mw,wind_mw", "2017-01-01T00:00,100,0");
        return new Object[] {
            "--buses",
            desk.write("buses.csv", "bus,demand_share", "1,0", "2,1"),
            "--lines",
            desk.write(
                    "lines.csv",
                    "line,from_bus,to_bus,reactance_pu,limit_mw,emergency_limit_mw,outage,overflow_price_per_mwh",
                    "a,1,2,0.1," + limits,
                    "b,1,2,0.1," + limits)
        };
    }

    @Test
    void listsWhatAFormatCannotHoldAndNothingElse() throws IOException {
        Path storage = desk.write("s.csv", "storage,power_mw,energy_mwh,efficiency", "b,10,40,0.81");
        assertMentions(
                export("pglib", "case.json", "--storage", storage, "--co2-cap", 5000, "--wind-bid", -26),
                "storage",
                "caps",
                "bids",
                "unserved");
        String listed = export("pypsa", "network", "--storage", storage);
        assertMentions(listed, "colder starts (mid)", "at once");
        assertFalse(listed.contains("caps") || listed.contains("reserve"), listed);
        assertMentions(
                Files.readString(desk.path("network/storage_units.csv")), "b,storage,system,10,1,-1,4,0.9,0.9,20");
    }

    @Test
    void statesPypsasUnitsInSharesOfTheirRatingAndInDollars() throws IOException {
        export("pypsa", "network", "--co2-price", 20);
        List<String> lines = Files.readAllLines(desk.path("network/generators.csv"));
        List<String> header = List.of(lines.get(0).split(","));
        List<String> mid = List.of(lines.get(2).split(","));
        Map.of(
                        "p_nom",
                        90.0,
                        "p_min_pu",
                        20 / 90.0,
                        "marginal_cost",
                        8 * 5.0,
                        "stand_by_cost",
                        150 * 5.0,
                        "start_up_cost",
                        90 * 4.0,
                        "ramp_limit_start_up",
                        35 / 90.0,
                        "down_time_before",
                        2.0,
                        "up_time_before",
                        0.0)
                .forEach((name, value) ->
                        assertEquals(value, Double.parseDouble(mid.get(header.indexOf(name))), 1e-9, name));
        assertEquals(
                "2017-01-01 03:00:00,230",
                Files.readAllLines(desk.path("network/loads-p_set.csv")).get(4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            "time_periods": 10; "time_periods": 11; demand has 10 values
            "ramp_up_limit": 25.0; "ramp_up_limit": "fast"; thermal_generators.base.ramp_up_limit is 'fast'
            "time_up_minimum": 3; "time_up": 3; thermal_generators.base has no key "time_up_minimum"
            "cost": 1870.0; "cost": 2600; concave
            "demand": [; "demand" [; this is not JSON
            """)
    void aBadPglibFileGetsItsLineAndPath(String old, String replacement, String expected) throws IOException {
        export("pglib", "case.json");
        desk.edit("case.json", old, replacement);
        assertMentions(
                Cems.run("solve", "--pglib", desk.path("case.json"), "--out", desk.path("out"))
                        .exits(2)
                        .err(),
                "case.json, line ",
                expected);
    }

    private String export(String format, String name, Object... flags) {
        return desk.run(
                        "export",
                        Stream.concat(Stream.of("--to", format, "--out", desk.path(name)), Arrays.stream(flags))
                                .toArray())
                .exits(0)
                .out();
    }
}
