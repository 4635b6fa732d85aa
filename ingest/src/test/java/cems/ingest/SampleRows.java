package cems.ingest;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Synthetic hourly rows, and their text in each of the CSV layouts. */
final class SampleRows {
    static final String SHORT_HEADER =
            "State,Facility ID,Unit ID,Date,Hour,Operating Time,Gross Load (MW),Heat Input (mmBtu)\n";
    static final String BULK_HEADER = "State,Facility Name,Facility ID,Unit ID,unit_id,Date,Hour,Operating Time,"
            + "Gross Load (MW),Steam Load (1000 lb/hr),SO2 Mass (lbs),SO2 Mass Measure Indicator,CO2 Mass (short tons),"
            + "CO2 Mass Measure Indicator,NOx Mass (lbs),NOx Mass Measure Indicator,Heat Input (mmBtu),"
            + "Primary Fuel Type,Unit Type,Program Code";
    static final String LEGACY_HEADER = "STATE,FACILITY_NAME,ORISPL_CODE,UNITID,OP_DATE,OP_HOUR,OP_TIME,GLOAD (MW),"
            + "SLOAD (1000lb/hr),SO2_MASS (lbs),SO2_MASS_MEASURE_FLG,CO2_MASS (tons),CO2_MASS_MEASURE_FLG,NOX_MASS (lbs),"
            + "NOX_MASS_MEASURE_FLG,HEAT_INPUT (mmBtu),FAC_ID,UNIT_ID";

    private static final List<String> UNITS = List.of("002001", "**51", "6-1", "AOW#1", "../../x");
    private static final List<String> INDICATORS = List.of(
            "Measured", "Measured", "Calculated", "Substitute", "Measured and Substitute", "LME", "Unknown Code");

    private SampleRows() {}

    /** The cells run from the operating time to the heat input, as in both headers. */
    record Row(int plant, String unit, LocalDateTime time, List<String> cells) {}

    /** Five units that stop and start, from two days before the end of a leap year. */
    static List<Row> generate(long seed, int hours) {
        Random random = new Random(seed);
        List<Row> rows = new ArrayList<>();
        for (String unit : UNITS) {
            boolean on = true;
            for (int hour = 0; hour < hours; hour++) {
                boolean switches = random.nextInt(8) == 0;
                on ^= switches;
                List<String> cells = on ? running(random, switches) : List.of("0", "", "", "", "", "", "", "", "", "");
                rows.add(new Row(
                        100 + UNITS.indexOf(unit) / 2,
                        unit,
                        LocalDateTime.of(2016, 12, 30, 0, 0).plusHours(hour),
                        cells));
            }
        }
        return rows;
    }

    private static List<String> running(Random random, boolean starting) {
        List<String> cells = new ArrayList<>(
                List.of(starting ? "0.25" : "1", String.valueOf(random.nextInt(900)), random.nextBoolean() ? "" : "0"));
        for (int mass = 0; mass < 3; mass++) {
            cells.add(number(random));
            cells.add(INDICATORS.get(random.nextInt(INDICATORS.size())));
        }
        cells.add(number(random));
        return cells;
    }

    private static String number(Random random) {
        return BigDecimal.valueOf(random.nextInt(1_000_000), random.nextInt(1, 4))
                .toPlainString();
    }

    static List<List<String>> bulkCells(List<Row> rows) {
        List<List<String>> table = new ArrayList<>(List.of(List.of(BULK_HEADER.split(","))));
        for (Row row : rows) {
            List<String> cells = new ArrayList<>(List.of("TX", "Peña, Station", "" + row.plant, row.unit, "77"));
            cells.addAll(List.of(row.time.toLocalDate().toString(), "" + row.time.getHour()));
            cells.addAll(row.cells);
            cells.addAll(List.of("Pipeline Natural Gas", "Combined cycle (Started Mar 13, 2015)", "ARP, MATS"));
            table.add(cells);
        }
        return table;
    }

    static String bulk(List<Row> rows) {
        return join(bulkCells(rows), ",", "\n", cell -> cell.matches("[\\d.]*") ? cell : '"' + cell + '"');
    }

    static String legacy(List<Row> rows) {
        List<List<String>> table = new ArrayList<>(List.of(List.of(LEGACY_HEADER.split(","))));
        for (Row row : rows) {
            List<String> cells = new ArrayList<>(List.of("TX", "Peña, Station", "" + row.plant, row.unit));
            cells.add(row.time.format(DateTimeFormatter.ofPattern("MM-dd-yyyy", Locale.ROOT)));
            cells.add("" + row.time.getHour());
            row.cells.forEach(cell -> cells.add(cell.replaceFirst("^0\\.", ".")));
            cells.addAll(List.of("5", "77"));
            table.add(cells);
        }
        return join(table, ",", "\r\n", cell -> '"' + cell + '"');
    }

    static String join(List<List<String>> table, String separator, String lineEnd, UnaryOperator<String> spelling) {
        StringBuilder text = new StringBuilder();
        table.forEach(row -> text.append(row.stream().map(spelling).collect(Collectors.joining(separator)))
                .append(lineEnd));
        return text.toString();
    }
}
