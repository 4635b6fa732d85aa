package cems.ingest.internal.store;

import cems.ingest.DateRange;
import cems.ingest.Fuel;
import cems.ingest.FuelQuote;
import cems.ingest.GeneratorLink;
import cems.ingest.Plant;
import cems.ingest.PlantGeneration;
import cems.ingest.WindGenerator;
import cems.ingest.internal.parquet.SmallTable;
import cems.ingest.internal.parquet.StoredColumn;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One of the store's tables on plants and fuel, which format 2 added.
 *
 * @param rowsAre what an account calls its rows
 * @param subject the rows that a later file replaces together. Subjects are stored in the order of their texts
 */
public record PlantTable<T>(
        String file,
        String rowsAre,
        Class<T> type,
        List<StoredColumn> columns,
        Function<T, List<Object>> toCells,
        Function<Cells, T> fromCells,
        Function<T, String> subject) {

    public static final PlantTable<Plant> PLANTS = new PlantTable<>(
            "plants.parquet",
            "plants",
            Plant.class,
            columns("#plant_id #year name state authority authority_name sector .latitude .longitude source"),
            row -> List.of(
                    row.id(),
                    row.year(),
                    row.name(),
                    row.state(),
                    row.authority(),
                    row.authorityName(),
                    row.sector(),
                    row.latitude(),
                    row.longitude(),
                    row.source()),
            in -> new Plant(
                    in.integer(),
                    in.integer(),
                    in.text(),
                    in.text(),
                    in.text(),
                    in.text(),
                    in.text(),
                    in.number(),
                    in.number(),
                    in.text()),
            row -> padded(row.id()) + row.year() + row.source());

    public static final PlantTable<WindGenerator> WIND = new PlantTable<>(
            "wind.parquet",
            "wind generators",
            WindGenerator.class,
            columns("#plant_id #year generator_id .nameplate_mw first_month"),
            row -> List.of(
                    row.plantId(),
                    row.year(),
                    row.generatorId(),
                    row.nameplateMw(),
                    row.firstMonth().toString()),
            in -> new WindGenerator(in.integer(), in.integer(), in.text(), in.number(), YearMonth.parse(in.text())),
            row -> padded(row.plantId()) + row.year());

    public static final PlantTable<GeneratorLink> CROSSWALK = new PlantTable<>(
            "crosswalk.parquet",
            "links from units to generators",
            GeneratorLink.class,
            columns("#facility_id unit_id #plant_id generator_id .nameplate_mw prime_mover fuel_code"),
            row -> List.of(
                    row.facilityId(),
                    row.unitId(),
                    row.plantId(),
                    row.generatorId(),
                    row.nameplateMw(),
                    row.primeMover(),
                    row.fuelCode()),
            in -> new GeneratorLink(
                    in.integer(), in.text(), in.integer(), in.text(), in.number(), in.text(), in.text()),
            row -> padded(row.facilityId()) + row.unitId());

    public static final PlantTable<PlantGeneration> GENERATION = new PlantTable<>(
            "generation.parquet",
            "figures of net generation",
            PlantGeneration.class,
            columns("#plant_id #year #month prime_mover fuel_code .net_mwh .fuel_mmbtu source"),
            row -> List.of(
                    row.plantId(),
                    row.year(),
                    row.month(),
                    row.primeMover(),
                    row.fuelCode(),
                    row.netMwh(),
                    row.fuelMmbtu(),
                    row.source()),
            in -> new PlantGeneration(
                    in.integer(),
                    in.integer(),
                    in.integer(),
                    in.text(),
                    in.text(),
                    in.number(),
                    in.number(),
                    in.text()),
            row -> padded(row.plantId()) + row.year() + row.source());

    public static final PlantTable<FuelQuote> FUEL_PRICES = new PlantTable<>(
            "fuel-prices.parquet",
            "fuel prices",
            FuelQuote.class,
            columns("survey #plant_id state fuel first_day last_day .price .quantity .mmbtu"),
            row -> List.of(
                    row.survey().name().toLowerCase(Locale.ROOT),
                    row.plantId(),
                    row.state(),
                    row.fuel().label(),
                    row.days().from().toString(),
                    row.days().to().toString(),
                    row.price(),
                    row.quantity(),
                    row.mmbtu()),
            in -> new FuelQuote(
                    FuelQuote.Survey.valueOf(in.text().toUpperCase(Locale.ROOT)),
                    in.integer(),
                    in.text(),
                    Fuel.valueOf(in.text().toUpperCase(Locale.ROOT)),
                    new DateRange(in.day(), in.day()),
                    in.number(),
                    in.number(),
                    in.number()),
            row -> row.survey()
                    + padded(row.plantId())
                    + row.state()
                    + row.days().from()
                    + row.days().to());

    public static final List<PlantTable<?>> ALL = List.of(PLANTS, WIND, CROSSWALK, GENERATION, FUEL_PRICES);

    /** A stored row's cells, taken from left to right. */
    public static final class Cells {
        private final Iterator<Object> cells;

        private Cells(List<Object> row) {
            cells = row.iterator();
        }

        int integer() {
            return ((Long) cells.next()).intValue();
        }

        double number() {
            return (Double) cells.next();
        }

        String text() {
            return (String) cells.next();
        }

        LocalDate day() {
            String iso = text();
            // Several times quicker than the general parser, which shows in a table of 100,000 days.
            return LocalDate.of(
                    Integer.parseInt(iso, 0, 4, 10), Integer.parseInt(iso, 5, 7, 10), Integer.parseInt(iso, 8, 10, 10));
        }
    }

    /** A name after # is an integer's, one after a point a number's, and any other a text's. */
    private static List<StoredColumn> columns(String names) {
        return Arrays.stream(names.split(" ", -1))
                .map(name -> switch (name.charAt(0)) {
                    case '#' -> new StoredColumn(name.substring(1), StoredColumn.Kind.INTEGER);
                    case '.' -> new StoredColumn(name.substring(1), StoredColumn.Kind.NUMBER);
                    default -> new StoredColumn(name, StoredColumn.Kind.TEXT);
                })
                .toList();
    }

    private static String padded(int id) {
        String digits = Integer.toString(id);
        return "0".repeat(10 - digits.length()) + digits;
    }

    /** The rows that stand when each of these lists is laid over those before it. */
    List<T> merge(List<List<T>> earliestFirst) {
        Map<String, List<T>> standing = new TreeMap<>();
        for (List<T> rows : earliestFirst) {
            standing.putAll(rows.stream().collect(Collectors.groupingBy(subject)));
        }
        return standing.values().stream().flatMap(List::stream).toList();
    }

    List<T> read(byte[] bytes) throws IOException {
        return SmallTable.read(bytes, columns).stream()
                .map(row -> fromCells.apply(new Cells(row)))
                .toList();
    }

    void write(Path folder, List<T> rows) throws IOException {
        SmallTable.write(
                folder.resolve(file), columns, rows.stream().map(toCells).toList());
    }
}
