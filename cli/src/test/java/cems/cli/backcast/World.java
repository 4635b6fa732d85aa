package cems.cli.backcast;

import static org.junit.jupiter.api.Assertions.assertFalse;

import cems.calibrate.internal.synthetic.SyntheticFile;
import cems.calibrate.internal.synthetic.SyntheticHour;
import cems.cli.Cems;
import cems.ingest.internal.table.CsvWriter;
import cems.model.Emissions;
import cems.model.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Five synthetic units that follow a known merit order for six weeks, by code that shares nothing with the product. The
 * first four weeks are for learning, and the sixth is scored. Change the fields, then ingest.
 */
final class World {
    static final LocalDate FIRST_DAY = LocalDate.of(2023, 3, 6);
    static final int WEEK = 168;
    static final int SCORED = 5 * WEEK;
    static final int HOURS = 6 * WEEK;

    /** A unit as it really is. It has no minimum, but for the cogenerator's steam duty. */
    static final class Plant {
        String id;
        final String fuel;
        final String type;
        final double maxMw;
        final double heatRate;
        double minMw;
        double hiddenCost;
        double statedHeatRate;
        IntPredicate down = hour -> false;
        IntToDoubleFunction capableMw;
        BiFunction<Integer, SyntheticHour, SyntheticHour> reports = (hour, truth) -> truth;
        final double[] mw = new double[HOURS];

        Plant(String id, String fuel, String type, double maxMw, double heatRate) {
            this.id = id;
            this.fuel = fuel;
            this.type = type;
            this.maxMw = maxMw;
            this.heatRate = heatRate;
            statedHeatRate = heatRate;
            capableMw = hour -> maxMw;
        }

        double co2Rate() {
            return fuel.equals("coal") ? 0.1 : 0.06;
        }

        double fuelPrice() {
            return fuel.equals("coal") ? 2 : 4;
        }

        double scoredMwh() {
            return Arrays.stream(mw, SCORED, HOURS).sum();
        }

        SyntheticHour record(double outputMw) {
            double heat = heatRate * outputMw;
            return new SyntheticHour(
                    outputMw > 0 ? 1 : 0,
                    outputMw,
                    heat,
                    new Emissions(co2Rate(), 0.2, 0.1).times(heat),
                    SyntheticHour.Quality.MEASURED);
        }
    }

    final Plant coal = new Plant("1_COAL", "coal", "steam", 300, 10);
    final Plant cycle = new Plant("2_CC1", "gas", "combined_cycle", 200, 7);
    final Plant spare = new Plant("3_CC2", "gas", "combined_cycle", 200, 7.5);
    final Plant cogen = new Plant("4_COGEN", "gas", "combustion_turbine", 50, 12);
    final Plant peaker = new Plant("5_CT", "gas", "combustion_turbine", 400, 14);
    final List<Plant> plants = List.of(coal, cycle, spare, cogen, peaker);
    final Path folder;
    String calibratedOn = "2023-03-06,2023-04-02";

    String cogenCategory = "Cogeneration";
    boolean solvesTwice;

    World(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        cogen.minMw = 50;
    }

    static LocalDateTime time(int hour) {
        return FIRST_DAY.atStartOfDay().plusHours(hour);
    }

    /** Dispatches the units, ingests their records, and writes their fleet.csv. */
    World ingest() throws IOException {
        IntStream.range(0, HOURS).forEach(this::dispatch);
        List<String> fleet = new ArrayList<>(
                List.of(
                        "unit,plant,fuel,unit_type,qmin_mw,qmax_mw,a_mmbtu_per_mwh,b_mmbtu_per_h,"
                                + "co2_ton_per_mmbtu,so2_lb_per_mmbtu,nox_lb_per_mmbtu,fuel_price_per_mmbtu,records_from,records_to"));
        try (SyntheticFile file = new SyntheticFile(path("hourly.csv"), FIRST_DAY)) {
            for (Plant plant : plants) {
                Unit unit = Unit.builder(plant.id, plant.fuel)
                        .type(plant.type)
                        .minMw(0)
                        .maxMw(1)
                        .fuelPricePerMmbtu(0)
                        .build();
                file.add(
                        unit,
                        IntStream.range(0, HOURS)
                                .mapToObj(hour -> plant.reports.apply(hour, plant.record(plant.mw[hour])))
                                .toList());
                fleet.add(Stream.of(
                                plant.id,
                                "Plant " + plant.id,
                                plant.fuel,
                                plant.type,
                                plant.minMw,
                                plant.maxMw,
                                plant.statedHeatRate,
                                0,
                                plant.co2Rate(),
                                0.2,
                                0.1,
                                plant.fuelPrice())
                        .map(CsvWriter::format)
                        .collect(Collectors.joining(",", "", "," + calibratedOn)));
            }
        }
        Files.write(path("fleet.csv"), fleet);
        Files.write(
                path("units.csv"),
                List.of(
                        "State,Facility ID,Unit ID,Year,Unit Type,Source Category",
                        "ZZ,4,COGEN,2023,Combustion turbine," + cogenCategory));
        Cems.run("ingest", path("hourly.csv"), path("units.csv"), "--store", path("store"))
                .exits(0);
        return this;
    }

    Path path(String name) {
        return folder.resolve(name);
    }

    /** Backcasts into the folder {@code out}: the sixth week, unless the flags say otherwise. */
    Cems backcast(Object... flags) {
        Map<Object, Object> words = new LinkedHashMap<>(Map.of(
                "--store",
                path("store"),
                "--fleet",
                path("fleet.csv"),
                "--out",
                path("out"),
                "--from",
                time(SCORED),
                "--gap",
                1e-6,
                // Units without a minimum hold reserve for nothing, in so many ways that so small a gap takes long.
                "--without",
                "reserve"));
        Arrays.stream(flags).filter(flag -> !flag.equals("--without")).forEach(words::remove);
        Stream<Object> usual = words.entrySet().stream().flatMap(word -> Stream.of(word.getKey(), word.getValue()));
        return Cems.run(Stream.concat(
                        Stream.concat(
                                solvesTwice ? Stream.of("backcast") : Stream.of("backcast", "--one-solve"), usual),
                        Arrays.stream(flags))
                .toArray());
    }

    /** The rows of a result that begin with this text, each by its columns. */
    List<Map<String, String>> rows(String file, String beginning) throws IOException {
        return rows(path("out").resolve(file), beginning);
    }

    static List<Map<String, String>> rows(Path file, String beginning) throws IOException {
        List<String> lines = Files.readAllLines(file);
        List<String> header = List.of(lines.get(0).split(","));
        return lines.stream()
                .skip(1)
                .filter(line -> line.startsWith(beginning))
                .map(line -> header.stream()
                        .collect(Collectors.toMap(name -> name, name -> line.split(",", -1)[header.indexOf(name)])))
                .toList();
    }

    /** That column's sum over those rows, of which there must be some. */
    double sum(String file, String beginning, String column) throws IOException {
        List<Map<String, String>> rows = rows(file, beginning);
        assertFalse(rows.isEmpty(), file + " has no row " + beginning);
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .sum();
    }

    double modelledMwh(Plant plant) throws IOException {
        return sum("backcast-units.csv", plant.id, "modelled_mwh");
    }

    private void dispatch(int hour) {
        double left = 20 * Math.rint(25 - 9 * Math.cos(2 * Math.PI * hour / 24) + 2 * Math.sin(hour / 37.0))
                + 10
                - cogen.minMw;
        List<Plant> order = plants.stream()
                .sorted(Comparator.comparingDouble(plant -> plant.heatRate * plant.fuelPrice() + plant.hiddenCost))
                .toList();
        for (Plant plant : order) {
            double above =
                    plant.down.test(hour) ? 0 : Math.min(left, plant.capableMw.applyAsDouble(hour) - plant.minMw);
            plant.mw[hour] = plant.minMw + above;
            left -= above;
        }
    }
}
