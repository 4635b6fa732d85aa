package cems.study.internal.ensemble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.ingest.BadInputException;
import cems.model.Case;
import cems.model.Emissions;
import cems.model.Unit;
import cems.study.Settings;
import cems.study.Study;
import cems.study.StudyResult;
import cems.study.internal.cases.CaseReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A synthetic night that can be worked out on paper. At a bid of 0, coal runs through it for $4,800. At -500 it stops, which
 * saves 1,400 MMBtu of coal at $2, and burns 800 of gas at $5.
 */
class EnsembleTest {
    private static final String SOURCES = """
            unit,parameter,value,low_95,high_95,correlation_with_a
            1_c,a_mmbtu_per_mwh,10,9.902,10.098,
            1_c,b_mmbtu_per_h,0,-7,7,-0.9
            1_c,co2_ton_per_mmbtu,0.1,0.0804,0.1196,
            1_c,qmin_mw,40,30,50,
            2_g,startup_fuel_mmbtu,50,45,70,
            """;

    @TempDir
    Path folder;

    private Settings night;
    private final List<String> log = Collections.synchronizedList(new ArrayList<>());

    @BeforeEach
    void writeTheCase() throws IOException {
        Path fleet = Files.writeString(folder.resolve("fleet.csv"), """
                unit,fuel,qmin_mw,qmax_mw,a_mmbtu_per_mwh,b_mmbtu_per_h,co2_ton_per_mmbtu,so2_lb_per_mmbtu,\
                nox_lb_per_mmbtu,min_down_h,startup_fuel_mmbtu,fuel_price_per_mmbtu,initial_status_h,initial_mw
                1_c,coal,40,100,10,0,0.1,0,0,2,5,2,5,100
                2_g,gas,10,100,7.5,0,0.06,0,0,1,50,5,-5,0
                2_h,gas,10,100,30,0,0.06,0,0,1,50,5,-5,0
                """);
        StringBuilder hours = new StringBuilder("time,demand_mw,wind_mw\n");
        for (int hour = 0; hour < 48; hour++) {
            hours.append(LocalDateTime.of(2017, 1, 1, 0, 0).plusHours(hour))
                    .append(hour % 24 == 1 ? ",100,100\n" : ",100,0\n");
        }
        Files.writeString(folder.resolve("sources.csv"), SOURCES);
        night = Settings.NONE
                .with("fleet", fleet)
                .with("series", Files.writeString(folder.resolve("series.csv"), hours))
                .with("hours", 3)
                .with("gap", 0)
                .with("bids", "0,-500");
    }

    private UncertainInputs inputs(Settings settings) throws IOException {
        Case problem = new CaseReader(settings).read(log::add);
        return new UncertainInputs(problem, problem.units(), settings, log::add);
    }

    private static List<Case> draws(UncertainInputs inputs, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> inputs.drawn(number, inputs.groups()))
                .toList();
    }

    /** The change from the schedule in which coal runs through to that in which it stops. */
    private static DrawResult.Change onPaper(Case drawn) {
        Unit coal = drawn.units().get(0);
        Unit gas = drawn.units().get(1);
        double saved = coal.fuelCurve().mmbtuAt(40) + coal.fuelCurve().mmbtuAt(100);
        double burned = 750 + gas.startTiers().get(0).fuelMmbtu();
        return new DrawResult.Change(
                burned * drawn.fuelPricePerMmbtu(1, 2) - saved * drawn.fuelPricePerMmbtu(0, 2),
                new Emissions(45 - saved * coal.emissionsPerMmbtu().co2Ton(), 0, 0));
    }

    private static double[] values(List<Case> draws, ToDoubleFunction<Case> value) {
        return draws.stream().mapToDouble(value).toArray();
    }

    private StudyResult run(Settings settings) throws Exception {
        return Study.of(settings).withLog(log::add).run(folder.resolve("out"));
    }

    @Test
    void drawsKeepTheStatedIntervalsCorrelationAndSpread() throws IOException {
        List<Case> draws = draws(inputs(night), 3000);
        double[] slopes = values(
                draws, each -> FittedValue.A_MMBTU_PER_MWH.of(each.units().get(0)));
        double[] intercepts =
                values(draws, each -> FittedValue.B_MMBTU_PER_H.of(each.units().get(0)));
        assertEquals(0.05, Math.sqrt(StatUtils.variance(slopes)), 0.003);
        assertEquals(-0.9, new PearsonsCorrelation().correlation(slopes, intercepts), 0.02);

        double[] starts = values(
                draws, each -> FittedValue.STARTUP_FUEL_MMBTU.of(each.units().get(1)));
        assertEquals(45, StatUtils.percentile(starts, 2.5), 0.5);
        assertEquals(50, StatUtils.percentile(starts, 50), 0.5);
        assertEquals(70, StatUtils.percentile(starts, 97.5), 1.5);

        double[] coal = values(draws, each -> each.fuelPricePerMmbtu(0, 0));
        double[] gas = values(draws, each -> each.fuelPricePerMmbtu(1, 0));
        assertEquals(5, StatUtils.mean(gas), 0.015);
        assertEquals(0.25, Math.sqrt(StatUtils.variance(gas)), 0.01);
        assertEquals(0, new PearsonsCorrelation().correlation(coal, gas), 0.06);
        assertEquals(
                1,
                new PearsonsCorrelation().correlation(gas, values(draws, each -> each.fuelPricePerMmbtu(2, 0))),
                1e-9);
    }

    @Test
    void theMeansIntervalCoversALongRunsMean95TimesIn100AndTheRangeNineDrawsInTen() throws IOException {
        int ensembles = 500;
        List<DrawResult> all = draws(inputs(night), 20 * ensembles).stream()
                .map(drawn -> new DrawResult(1, List.of(), 0, List.of(onPaper(drawn)), List.of()))
                .toList();
        for (EffectKind kind : List.of(EffectKind.COST, EffectKind.CO2)) {
            double longRun = EffectSample.of(all, 0, kind).orElseThrow().mean();
            int covered = 0;
            int within = 0;
            for (int first = 0; first < all.size(); first += 20) {
                EffectSample sample =
                        EffectSample.of(all.subList(first, first + 20), 0, kind).orElseThrow();
                double next =
                        kind.of(all.get((first + 20) % all.size()).changes().get(0));
                covered += sample.mean95().low() <= longRun
                                && longRun <= sample.mean95().high()
                        ? 1
                        : 0;
                within += sample.nineInTen().low() <= next
                                && next <= sample.nineInTen().high()
                        ? 1
                        : 0;
            }
            assertEquals(0.95, (double) covered / ensembles, 0.025, kind.words);
            assertEquals(0.90, (double) within / ensembles, 0.035, kind.words);
        }
    }

    @Test
    void eachDrawIsSolvedAsOnPaperAndMoreDrawsAddToThoseStored() throws Exception {
        run(night.with("ensemble", 4));
        StudyResult result = run(night.with("ensemble", 12));
        assertTrue(log.contains("Runs: 13. Done already: 5. To do: 8."), log.toString());

        double[] costs =
                values(draws(inputs(night), 12), drawn -> onPaper(drawn).cost());
        double mean = StatUtils.mean(costs);
        // Student's t for 11 degrees of freedom.
        double reach = 2.201 * Math.sqrt(StatUtils.variance(costs) / 12);
        Map<String, Object> row = result.rows("").get(1);
        assertEquals(1200, (double) row.get("cost_effect"), 1e-6);
        assertEquals(mean, (double) row.get("cost_effect_mean"), 1e-4);
        assertEquals(mean - reach, (double) row.get("cost_effect_mean_low_95"), 0.01);
        assertEquals(mean + reach, (double) row.get("cost_effect_mean_high_95"), 0.01);
        assertEquals(1.0, row.get("co2_ton_effect_share_negative"));
        assertEquals(
                1 + 12 * 2, Files.readAllLines(folder.resolve("out/draws.csv")).size());

        String finding = String.join(" ", result.finding(""));
        assertTrue(finding.startsWith("Over 12 draws") && finding.contains("CO2 falls in every draw"), finding);
        assertTrue(finding.contains("Fuel prices move the effect on resource cost most"), finding);
        assertTrue(finding.contains("Emission rates move the effect on CO2 most"), finding);
    }

    @Test
    void drawsThatAllMakeTheSameChoiceComeWithACaution() throws Exception {
        String caution = "The draws hardly differ in CO2.";
        assertFalse(run(night.with("ensemble", 12)).finding("").toString().contains(caution));
        Files.delete(folder.resolve("sources.csv"));
        assertTrue(run(night.with("ensemble", 12)).finding("").toString().contains(caution));
    }

    @Test
    void everyWeekSeesTheSameDrawAndAnotherSeedOthers() throws Exception {
        Path study =
                Files.writeString(folder.resolve("study.toml"), "weeks = [2017-01-01, 2017-01-02]\nensemble = 2\n");
        StudyResult result = Study.of(study, night).run(folder.resolve("out"));
        double[] costs = values(draws(inputs(night), 2), drawn -> onPaper(drawn).cost());
        assertEquals(
                2 * StatUtils.max(costs), (double) result.rows("2 weeks").get(1).get("cost_effect_p95"), 1e-4);
        assertNotEquals(
                costs[0],
                onPaper(draws(inputs(night.with("seed", 1)), 1).get(0)).cost());
    }

    @Test
    void anEditedValueIsHeldFixedAndABadIntervalIsNamed() throws IOException {
        Files.writeString(folder.resolve("sources.csv"), SOURCES.replace("50,45,70", "60,45,70"));
        assertFalse(inputs(night).groups().contains(InputGroup.START_UPS));
        assertTrue(log.toString().contains("startup_fuel_mmbtu of 2_g"), log.toString());

        Files.writeString(folder.resolve("sources.csv"), SOURCES.replace("50,45,70", "50,55,70"));
        String refusal =
                assertThrows(BadInputException.class, () -> inputs(night)).getMessage();
        assertTrue(refusal.contains("sources.csv, line 6"), refusal);

        Files.delete(folder.resolve("sources.csv"));
        assertEquals(List.of(InputGroup.FUEL_PRICES), inputs(night).groups());
        assertThrows(
                BadInputException.class,
                () -> inputs(night.with("fuel_price_spread", 0)).groups());
    }
}
