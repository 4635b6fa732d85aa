package cems.cli.sweep;

import cems.cli.Main;
import cems.ingest.TableOptions;
import cems.ingest.internal.table.Header;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A synthetic case that can be worked out on paper. Each day's second hour has 100 MW of wind. Over a day's first three
 * hours, coal stays on for $4,800 and curtails 40 MWh, or gives way to gas for $5,200 and curtails none.
 */
final class WindyNights {
    static final String FLEET = """
            unit,fuel,unit_type,qmin_mw,qmax_mw,a_mmbtu_per_mwh,b_mmbtu_per_h,co2_ton_per_mmbtu,so2_lb_per_mmbtu,\
            nox_lb_per_mmbtu,min_down_h,startup_fuel_mmbtu,startup_co2_ton,fuel_price_per_mmbtu,initial_status_h,initial_mw
            c,coal,boiler,40,100,10,0,0.1,0.2,0.1,2,5,0,2,5,100
            g,gas,turbine,10,100,7.5,0,0.06,0,0.02,1,50,3,4,-5,0
            """;

    private WindyNights() {}

    /** Writes the fleet, four days of series and a study of their first three hours with these further lines. */
    static Path study(Path folder, String lines) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("fleet.csv"), FLEET);
        StringBuilder series = new StringBuilder("time,demand_mw,wind_mw\n");
        for (int hour = 0; hour < 96; hour++) {
            series.append(LocalDateTime.of(2017, 1, 1, 0, 0).plusHours(hour))
                    .append(hour % 24 == 1 ? ",100,100\n" : ",100,0\n");
        }
        Files.writeString(folder.resolve("series.csv"), series);
        return Files.writeString(folder.resolve("study.toml"), """
                fleet = "fleet.csv"
                series = "series.csv"
                hours = 3
                gap = 0
                bids = [0, -26]
                """ + lines);
    }

    /** A result file's rows, without the timings. */
    static List<Map<String, String>> rows(Path file) throws IOException {
        List<Map<String, String>> rows = new ArrayList<>();
        try (Table table = Table.open(file, TableOptions.DEFAULT, Header.naming("status"))) {
            for (Row row : table) {
                Map<String, String> cells = new LinkedHashMap<>();
                table.columns()
                        .forEach(column -> cells.put(column.name(), row.isBlank(column) ? "" : row.text(column)));
                cells.remove("seconds");
                rows.add(cells);
            }
        }
        return rows;
    }

    static List<String> column(Path file, String name) throws IOException {
        return rows(file).stream().map(row -> row.get(name)).toList();
    }

    static List<Long> rounded(Path file, String name) throws IOException {
        return column(file, name).stream()
                .map(cell -> Math.round(Double.parseDouble(cell)))
                .toList();
    }

    /** {@code cems} as a process of its own, which writes all that it says into the log. */
    static ProcessBuilder process(Path log, Object... words) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Arrays.stream(words).map(String::valueOf).forEach(command::add);
        ProcessBuilder process = new ProcessBuilder(command);
        process.environment().put("JAVA_TOOL_OPTIONS", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1");
        return process.redirectErrorStream(true).redirectOutput(log.toFile());
    }
}
