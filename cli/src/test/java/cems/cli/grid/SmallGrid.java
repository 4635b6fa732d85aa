package cems.cli.grid;

import cems.cli.Cems;
import cems.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A synthetic authority SYN in January and February 2023, in its publishers' layouts. Plant 1 burns coal, and 2 and 3 gas.
 * Plant 4 is nuclear, 5 and 6 are wind farms, 7 is solar, 8 is a refinery's, and 9 lies in another authority.
 */
final class SmallGrid {
    static final LocalDateTime START = LocalDateTime.of(2023, 1, 1, 0, 0);
    static final int FEBRUARY = 31 * 24;
    static final int HOURS = 59 * 24;
    static final double[] NET_RATIO = {0, 0.9, 0.95, 0.98};
    static final double IMPORTS_MW = 15;

    /** The coal unit is out for these hours of February. */
    static final int OUTAGE_FROM = FEBRUARY + 10 * 24;

    static final int OUTAGE_TO = OUTAGE_FROM + 8 * 24;

    private final Path folder;
    private final double[][] grossMw = new double[10][HOURS];

    /** {@code lateHeat} multiplies the fuel burned in February. */
    SmallGrid(Path folder, double lateHeat) throws IOException {
        this.folder = Files.createDirectories(folder);
        Random random = new Random(1);
        for (int hour = 0; hour < HOURS; hour++) {
            double need = 0.5 - 0.4 * Math.cos(2 * Math.PI * hour / 24) + 0.1 * random.nextDouble();
            grossMw[1][hour] = hour >= OUTAGE_FROM && hour < OUTAGE_TO ? 0 : Math.rint(150 + 150 * need);
            grossMw[2][hour] = Math.rint(80 + 120 * need);
            grossMw[3][hour] = hour % 24 >= 9 && hour % 24 < 16 ? Math.rint(20 + 40 * random.nextDouble()) : 0;
            grossMw[9][hour] = grossMw[2][hour];
        }
        Path files = Files.createDirectories(folder.resolve("files"));
        Files.write(files.resolve("hourly.csv"), records(lateHeat));
        Files.write(files.resolve("generation.csv"), generation());
        writeSurveys(files);
        Cems.run("ingest", files, "--store", path("store")).exits(0);
        series("series.csv", 0);
    }

    static double windMw(int hour) {
        return 40 + hour * 7 % 50;
    }

    static double solarMw(int hour) {
        return hour % 24 >= 8 && hour % 24 < 17 ? 12 : 0;
    }

    static double nuclearMw(int hour) {
        return hour % 100 < 50 ? 100 : 60;
    }

    static double spot(LocalDate day) {
        return day.equals(LocalDate.of(2023, 2, 2)) ? 31 : 3;
    }

    double grossMw(int plant, int hour) {
        return grossMw[plant][hour];
    }

    double fleetMw(int hour) {
        return IntStream.of(1, 2, 3)
                .mapToDouble(plant -> NET_RATIO[plant] * grossMw[plant][hour])
                .sum();
    }

    double loadMw(int hour) {
        return fleetMw(hour) + windMw(hour) + solarMw(hour) + nuclearMw(hour) + IMPORTS_MW;
    }

    /** The zone WEST has this part of the load, and EAST the rest. */
    static double westShare(int hour) {
        return hour % 2 == 0 ? 0.2 : 0.3;
    }

    Path path(String name) {
        return folder.resolve(name);
    }

    /** Writes a series whose clock is so many hours ahead of the records'. */
    Path series(String name, int ahead) throws IOException {
        Stream<String> rows = IntStream.range(0, HOURS)
                .mapToObj(hour -> cells(
                        START.plusHours(hour + ahead),
                        loadMw(hour),
                        windMw(hour),
                        solarMw(hour),
                        nuclearMw(hour),
                        westShare(hour) * loadMw(hour),
                        (1 - westShare(hour)) * loadMw(hour)));
        return Files.write(
                path(name),
                Stream.concat(Stream.of("time,load_mw,wind_mw,solar_mw,nuclear_mw,WEST,EAST"), rows)
                        .toList());
    }

    /** Makes the case of February, learned from January, unless the flags say otherwise. */
    Cems makeCase(String out, Object... flags) {
        List<Object> words = new ArrayList<>(List.of("case", "--out", path(out)));
        for (String usual : List.of(
                "--store=" + path("store"),
                "--ba=SYN",
                "--from=2023-02-01",
                "--to=2023-02-28",
                "--learn-to=2023-01-31")) {
            if (Arrays.stream(flags).noneMatch(flag -> flag.toString().startsWith(usual.split("=")[0]))) {
                words.add(usual);
            }
        }
        words.addAll(List.of(flags));
        return Cems.run(words.toArray());
    }

    private static String cells(Object... values) {
        return Arrays.stream(values).map(String::valueOf).collect(Collectors.joining(","));
    }

    private List<String> records(double lateHeat) {
        List<String> lines = new ArrayList<>(List.of("State,Facility ID,Unit ID,Date,Hour,Operating Time,"
                + "Gross Load (MW),Heat Input (mmBtu),CO2 Mass (short tons),Primary Fuel Type,Unit Type"));
        Random random = new Random(2);
        for (int plant : new int[] {1, 2, 3, 9}) {
            for (int hour = 0; hour < HOURS; hour++) {
                double mw = grossMw[plant][hour];
                double heat = (mw > 0 ? 60 + 9.5 * mw + random.nextGaussian() : 0) * (hour < FEBRUARY ? 1 : lateHeat);
                lines.add(cells(
                        plant == 3 ? "OK" : "TX",
                        plant,
                        "A",
                        START.plusHours(hour).toLocalDate(),
                        hour % 24,
                        mw > 0 ? 1 : 0,
                        mw,
                        heat,
                        heat * (plant == 1 ? 0.105 : 0.059),
                        plant == 1 ? "Coal" : "Pipeline Natural Gas",
                        plant == 3 ? "Combustion turbine" : "Tangentially-fired"));
            }
        }
        return lines;
    }

    private List<String> generation() {
        String months = Stream.of("Netgen ", "Tot_MMBtu ")
                .flatMap(name -> Arrays.stream(Month.values()).map(month -> name + month))
                .collect(Collectors.joining(","));
        IntFunction<String> monitored = plant -> cells(
                        plant,
                        2023,
                        plant == 1 ? "SUB" : "NG",
                        NET_RATIO[plant]
                                * Arrays.stream(grossMw[plant], 0, FEBRUARY).sum(),
                        NET_RATIO[plant]
                                * Arrays.stream(grossMw[plant], FEBRUARY, HOURS).sum())
                + ",.".repeat(22);
        return List.of(
                "Plant Id,YEAR,Reported Fuel Type Code," + months,
                monitored.apply(1),
                monitored.apply(2),
                monitored.apply(3),
                "4,2023,NUC" + ",60000".repeat(12) + ",.".repeat(12),
                "4,2023,DFO" + ",5".repeat(12) + ",.".repeat(12),
                "7,2023,SUN" + ",3000".repeat(12) + ",.".repeat(12),
                "8,2023,NG" + ",40000".repeat(12) + ",.".repeat(12));
    }

    private static void writeSurveys(Path files) throws IOException {
        Files.writeString(files.resolve("2___Plant_Y2023.csv"), """
                Plant Code,Plant Name,State,Latitude,Longitude,Balancing Authority Code,Sector Name
                1,=1+1,TX,31.1,-96.1,SYN,Electric Utility
                2,"%s",TX,30.1,-96.2,SYN,Electric Utility
                3,Peaker,OK,30,-99.9,SYN,Electric Utility
                4,Reactor,TX,30.2,-95.9,SYN,Electric Utility
                5,Mesa,TX,30.3,-100.2,SYN,IPP Non-CHP
                6,Prairie,TX,31.2,-96,SYN,IPP Non-CHP
                7,Desert,TX,29.9,-100,SYN,IPP Non-CHP
                8,Refinery,TX,31,-96,SYN,Industrial CHP
                9,Neighbour,TX,35,-101,OTHR,Electric Utility
                """.formatted(Browser.HOSTILE.replace("\"", "\"\"")));
        Files.writeString(files.resolve("3_2_Wind_Y2023.csv"), """
                Plant Code,Generator ID,Nameplate Capacity (MW),Number of Turbines,Operating Month,Operating Year
                5,W1,50,25,1,2020
                5,W2,25,10,1,2021
                6,W1,25,10,1,2020
                6,W2,900,10,6,2023
                """);
        Files.writeString(files.resolve("receipts.csv"), """
                YEAR,MONTH,Plant Id,Plant State,ENERGY_SOURCE,QUANTITY,Average Heat Content,FUEL_COST
                2023,2,1,TX,SUB,30000,17,200
                2023,2,1,TX,SUB,10000,17,240
                2023,2,2,TX,NG,10,1,90000
                """);
        Files.writeString(files.resolve("gas.csv"), """
                Sourcekey,N3045US3,N3045TX3
                Date,US,Texas
                Jan-2023,5,4.5
                Feb-2023,6,4
                """);
        Stream<String> days = LocalDate.of(2023, 1, 1)
                .datesUntil(LocalDate.of(2023, 3, 1))
                .filter(day -> day.getDayOfWeek().getValue() < 6)
                .map(day -> cells(day, spot(day)));
        Files.write(
                files.resolve("spot.csv"),
                Stream.concat(Stream.of("Date,Price"), days).toList());
    }
}
