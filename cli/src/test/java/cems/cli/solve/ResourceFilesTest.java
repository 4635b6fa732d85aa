package cems.cli.solve;

import static cems.cli.solve.Desk.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import cems.cli.Cems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hydro, storage's reserve and shut-down costs, from their files to a checked result and back through a case folder. */
class ResourceFilesTest {
    private Desk desk;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
    }

    private void costs(double objective, Object... flags) throws IOException {
        desk.solve(flags).exits(0);
        assertEquals(objective, desk.summary().get("objective").number(), 1e-3);
        desk.check("out", flags).exits(0);
        desk.check("out/schedule.csv", flags).exits(0);
        desk.run(
                        "export",
                        Stream.concat(Stream.of("--to", "case", "--out", desk.path("case")), Stream.of(flags))
                                .toArray())
                .exits(0);
        Cems.run("check", "--case", desk.path("case"), "--schedule", desk.path("out"))
                .exits(0);
    }

    @Test
    void aReservoirMovesItsInflowToThePeak() throws IOException {
        // Of the first hour's 70 MWh, 30 are kept and 40 are made.
        Path hydro =
                desk.write("h.csv", "hydro,max_mw,inflow_column,reservoir_mwh,initial_mwh", "dam,45,solar_mw,30,0");
        costs(10 * 10 + 100 * 10 + 20 * 30, "--hydro", hydro);
        desk.edit("out/hydro-hours.csv", "dam,30", "dam,45");
        assertMentions(
                desk.check("out", "--hydro", hydro).exits(1).out(), "hydro dam ends the hour with -15 MWh of water");
    }

    @Test
    void aBudgetIsSharedOutWhereTheCaseHasPartOfItsPeriod() throws IOException {
        Path hydro = desk.write("h.csv", "hydro,max_mw,min_mw", "dam,45,5");
        Path budgets = desk.write(
                "b.csv", "hydro,from,to,mwh", "dam,2017-03-01,2017-04-01,7440", "dam,2017-04-01,2017-04-02,480");
        Object[] flags = {"--hydro", hydro, "--hydro-budgets", budgets};
        costs(40 * 10 + 100 * 10 + 30 * 30, flags);
        assertMentions(desk.solve(flags).err(), "b.csv, line 2: the case has 1 of this period's 744 hours");
        desk.edit("b.csv", "2017-04-01,7440", "2017-03-31,7440");
        assertMentions(desk.solve(flags).exits(2).err(), "gives hydro dam no budget for 2017-03-31T23:00");
        assertMentions(desk.solve("--hydro", hydro).exits(2).err(), "line 2", "hydro dam has no water");
        desk.edit("h.csv", "dam", "Dam");
        assertMentions(desk.solve(flags).exits(2).err(), "hydro Dam has no water", "budgets only for \"dam\"");
    }

    @Test
    void aBatteryHoldsTheReserveThatTheUnitsCannot() throws IOException {
        Path battery = desk.write(
                "s.csv",
                "storage,power_mw,energy_mwh,efficiency,initial_mwh,charge_mw,reserve_hours",
                "b,50,8,1,8,0,2");
        // The units have 50 of the 60 MW, and 8 MWh back 4 MW for two hours.
        costs(150 * 10 + 50 * 30 + 6 * 500, "--storage", battery, "--reserve", "spin_mw");
        assertMentions(Files.readString(desk.path("out/summary.json")), "stored energy is used up or needed later (b)");
    }

    @Test
    void aStopIsPaidForAndExportsSayWhatTheyLose() throws IOException {
        desk.write(
                "fleet.csv",
                Desk.FLEET_HEADER + ",initial_status_h,shutdown_cost",
                "a,coal,0,200,10,0,0,1,5,",
                "b,gas,40,100,10,0,0,3,5,700");
        Path hydro = desk.write("h.csv", "hydro,max_mw,inflow_mw", "dam,10,10");
        costs(700 + 180 * 10, "--hydro", hydro);
        assertEquals(700, desk.summary().get("shutdown_cost").number(), 1e-6);
        Cems export = desk.run("export", "--hydro", hydro, "--to", "pglib", "--out", desk.path("x.json"))
                .exits(0);
        assertMentions(export.out() + export.err(), "shut-down costs (b)");
        assertMentions(Files.readString(desk.path("x.json")), "\"dam\"");
    }
}
