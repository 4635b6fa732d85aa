import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;

/** Prints the seconds that DuckDB takes to turn CSV files into Parquet, without its start-up. Used by ingest.py. */
class DuckDbConvert {
    public static void main(String[] args) throws SQLException {
        try (Connection duckdb = DriverManager.getConnection("jdbc:duckdb:");
                Statement sql = duckdb.createStatement()) {
            long start = System.nanoTime();
            sql.execute("COPY (FROM read_csv(" + quoted(args[0]) + ", types = {" + quoted(args[1]) + ": 'VARCHAR'}))"
                    + " TO " + quoted(args[2]) + " (FORMAT parquet)");
            System.out.println((System.nanoTime() - start) / 1e9);
        }
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "''") + "'";
    }
}
