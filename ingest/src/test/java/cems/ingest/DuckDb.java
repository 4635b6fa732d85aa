package cems.ingest;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** An independent reader and writer of Parquet. */
final class DuckDb {
    private DuckDb() {}

    /** Runs a statement, and returns its rows with the cells joined by bars. */
    static List<String> run(String statement) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Connection duckdb = DriverManager.getConnection("jdbc:duckdb:");
                Statement sql = duckdb.createStatement()) {
            ResultSet result = sql.execute(statement) ? sql.getResultSet() : null;
            while (result != null && result.next()) {
                StringJoiner row = new StringJoiner("|");
                for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                    row.add(result.getString(column));
                }
                rows.add(row.toString());
            }
        }
        return rows;
    }

    /** Writes a bulk file's rows as PUDL would, for plants six hours behind UTC. */
    static Path writePudl(Path bulk, Path parquet, String options) throws SQLException {
        run("""
                COPY (SELECT "Facility ID"::INT AS plant_id_epa, 9 AS plant_id_eia, "Unit ID" AS emissions_unit_id_epa,
                  ("Date"::TIMESTAMP + INTERVAL ("Hour"::INT + 6) HOUR)::TIMESTAMP_MS AS operating_datetime_utc,
                  "State" AS state, "Operating Time"::FLOAT AS operating_time_hours,
                  "Gross Load (MW)"::FLOAT AS gross_load_mw, "Steam Load (1000 lb/hr)"::FLOAT AS steam_load_1000_lbs,
                  "Heat Input (mmBtu)"::FLOAT AS heat_content_mmbtu, "CO2 Mass (short tons)"::FLOAT AS co2_mass_tons,
                  "SO2 Mass (lbs)"::DOUBLE AS so2_mass_lbs, "NOx Mass (lbs)"::DECIMAL(12, 3) AS nox_mass_lbs,
                  "CO2 Mass Measure Indicator" AS co2_mass_measurement_code,
                  "SO2 Mass Measure Indicator" AS so2_mass_measurement_code,
                  "NOx Mass Measure Indicator" AS nox_mass_measurement_code
                FROM read_csv('%s', all_varchar = true)) TO '%s' (FORMAT parquet, %s)
                """.formatted(bulk, parquet, options));
        return parquet;
    }
}
