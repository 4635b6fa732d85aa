package cems.calibrate;

import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.calibrate.internal.behaviour.Habits;
import cems.calibrate.internal.statistics.Sample;
import cems.calibrate.internal.synthetic.SyntheticFile;
import cems.calibrate.internal.synthetic.SyntheticHour;
import cems.ingest.DateRange;
import cems.ingest.Ingest;
import cems.ingest.Store;
import cems.model.Case;
import cems.model.Emissions;
import cems.model.FuelCurve;
import cems.model.Horizon;
import cems.model.Rolling;
import cems.model.Schedule;
import cems.model.Solution;
import cems.model.SolveOptions;
import cems.model.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Synthetic fleets are scheduled by the solver with known start-up costs, which their records must give back. */
class KnownStartupCostsTest {
    private static final LocalDate FIRST_DAY = LocalDate.of(2023, 3, 6);
    private static final int DAYS = 42;

    /** The estimator's constants were chosen on the seeds before this. */
    private static final int FIRST_SEED = 2;

    private static final int FLEETS = Integer.getInteger("cems.fleets", 1);

    private static final Kind COAL = new Kind("steam", 400, 9, 8, 12, 6, 80);
    private static final Kind CYCLE = new Kind("combined_cycle", 250, 6.8, 3, 3, 2, 20);
    private static final Kind TURBINE = new Kind("combustion_turbine", 120, 9.5, 1, 1, 1, 10);

    private record Kind(
            String type,
            double mw,
            double heatRate,
            int downHours,
            int upHours,
            double startMmbtuPerMw,
            double wearPerMw) {}

    @TempDir
    Path folder;

    /** A unit's true cost, and what was learned of it. */
    private record Recovered(Unit truth, Estimate estimate) {
        boolean isCovered() {
            return truth.startupCost() >= estimate.low() && !(truth.startupCost() > estimate.high());
        }

        /** The logarithm of the learned over the true cost of a start, fuel included. */
        double miss() {
            double fuel = truth.startTiers().get(0).fuelMmbtu() * truth.fuelPricePerMmbtu();
            return Math.log((estimate.value() + fuel) / (truth.startupCost() + fuel));
        }
    }

    @Test
    void eachCostLiesWithinItsInterval() throws IOException {
        List<Recovered> priced = new ArrayList<>();
        List<Recovered> unpriced = new ArrayList<>();
        for (int seed = 0; seed < FLEETS; seed++) {
            Case problem = problem(new SplittableRandom(FIRST_SEED + seed));
            Solution solution = Rolling.solve(
                            problem,
                            new Horizon(144, 24),
                            SolveOptions.defaults().withGap(0.02).withThreads(1))
                    .outcome()
                    .orElseThrow();
            Map<LocalDateTime, Double> prices = new HashMap<>();
            IntStream.range(0, problem.hours())
                    .forEach(hour -> prices.put(
                            problem.time(hour),
                            solution.prices().orElseThrow().energyPerMwh().get(hour)));
            try (Store store = record(problem, solution.schedule(), folder.resolve("fleet" + seed))) {
                priced.addAll(learn(store, problem, LearningOptions.DEFAULT.withPrices(prices)));
                unpriced.addAll(learn(store, problem, LearningOptions.DEFAULT));
            }
        }
        for (List<Recovered> units : List.of(priced, unpriced)) {
            List<Recovered> bounded =
                    units.stream().filter(each -> each.estimate.hasInterval()).toList();
            double rank = new SpearmansCorrelation()
                    .correlation(
                            bounded.stream()
                                    .mapToDouble(each -> each.truth.startupCost() / each.truth.maxMw())
                                    .toArray(),
                            bounded.stream()
                                    .mapToDouble(each -> each.estimate.high() / each.truth.maxMw())
                                    .toArray());
            double width = Sample.of(bounded, each -> (each.estimate.high() - each.estimate.low()) / each.truth.maxMw())
                    .median();
            long covered = units.stream().filter(Recovered::isCovered).count();
            double factor =
                    Math.exp(Sample.of(bounded, each -> Math.abs(each.miss())).median());
            String summary = String.format(
                    Locale.ROOT,
                    "%d of %d intervals hold the true cost. The %d with both ends are a median of %.0f $/MW wide, and their upper ends have a rank correlation of %.2f with it. Their estimates miss by a median factor of %.2f.",
                    covered,
                    units.size(),
                    bounded.size(),
                    width,
                    rank,
                    factor);
            System.out.println(summary);
            assertTrue(
                    covered >= 0.9 * units.size() && 3 * bounded.size() >= units.size() && width < 50 && rank > 0.6,
                    summary);
        }
    }

    private static List<Recovered> learn(Store store, Case problem, LearningOptions options) {
        List<FleetMember> fleet = problem.units().stream()
                .map(unit -> new FleetMember(unit.toBuilder().startupCost(0).build(), "", 1, Optional.empty()))
                .toList();
        Behaviour learned = Habits.learn(
                store,
                fleet,
                new DateRange(FIRST_DAY, FIRST_DAY.plusDays(DAYS - 1)),
                options,
                bare -> bare,
                notice -> {});
        assertTrue(
                learned.restrictions().stream().noneMatch(Restriction::mustRun),
                "a unit that never stopped is not must-run");
        return problem.units().stream()
                .map(unit ->
                        new Recovered(unit, learned.estimates().get(unit.id()).get("startup_cost")))
                .toList();
    }

    /** Demand has days, weekends and weather, so that troughs differ in depth. */
    private static Case problem(SplittableRandom random) {
        List<Unit> units = new ArrayList<>();
        for (int index = 1; index <= 30; index++) {
            Kind kind = index <= 4 ? COAL : index <= 22 ? CYCLE : TURBINE;
            double maxMw = Math.rint(random.nextDouble(0.7, 1.3) * kind.mw);
            double heatRate = random.nextDouble(0.88, 1.12) * kind.heatRate;
            units.add(Unit.builder(index + "_U", kind == COAL ? "coal" : "gas")
                    .type(kind.type)
                    .minMw(Math.rint(0.45 * maxMw))
                    .maxMw(maxMw)
                    .fuelCurve(FuelCurve.line(heatRate, maxMw))
                    .fuelPricePerMmbtu(kind == COAL ? 2 : 3.4)
                    .minDownHours(kind.downHours)
                    .minUpHours(kind.upHours)
                    .hotStart(kind.startMmbtuPerMw * maxMw, Emissions.NONE)
                    .startupCost(Math.rint(maxMw * kind.wearPerMw * Math.exp(random.nextDouble(-1.4, 1.4))))
                    .build());
        }
        double capacityMw = units.stream().mapToDouble(Unit::maxMw).sum();
        double[] demandMw = new double[24 * DAYS];
        double weather = 0;
        for (int hour = 0; hour < demandMw.length; hour++) {
            weather = 0.97 * weather + 0.02 * random.nextGaussian();
            double share = 0.58 - 0.2 * Math.cos(2 * Math.PI * hour / 24) - (hour / 24 % 7 > 4 ? 0.07 : 0) + weather;
            demandMw[hour] = capacityMw * Math.max(0.2, Math.min(0.96, share));
        }
        return Case.builder(FIRST_DAY.atStartOfDay(), demandMw).units(units).build();
    }

    private static Store record(Case problem, Schedule schedule, Path folder) throws IOException {
        Path file = Files.createDirectories(folder).resolve("hourly.csv");
        try (SyntheticFile records = new SyntheticFile(file, FIRST_DAY)) {
            for (int index = 0; index < problem.units().size(); index++) {
                Unit unit = problem.units().get(index);
                List<SyntheticHour> hours = new ArrayList<>();
                for (int hour = 0; hour < problem.hours(); hour++) {
                    double mw = schedule.mw(index, hour);
                    double heat = mw > 0 ? unit.fuelCurve().mmbtuAt(mw) : 0;
                    hours.add(new SyntheticHour(
                            mw > 0 ? 1 : 0,
                            mw,
                            heat,
                            new Emissions(0.06, 0.1, 0.1).times(heat),
                            SyntheticHour.Quality.MEASURED));
                }
                records.add(unit, hours);
            }
        }
        Ingest.into(folder.resolve("store")).run(List.of(file));
        return Store.open(folder.resolve("store"));
    }
}
