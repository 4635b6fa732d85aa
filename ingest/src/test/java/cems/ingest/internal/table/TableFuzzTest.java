package cems.ingest.internal.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import cems.ingest.BadInputException;
import cems.ingest.Series;
import cems.ingest.SeriesOptions;
import cems.ingest.TableOptions;
import cems.testing.Fuzz;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableFuzzTest {
    private static final String TABLE =
            "Title\nunit;day;mw\n\"A\";03/04/2017 1:00 PM;1.234\nB;20/03/2017;(0,5)\nC;4 Mar 17;1e3\nD;42798,5;1 234\n";

    private static void fuzz(byte[] good, int rounds) {
        Fuzz.run(good, rounds, BadInputException.class, bytes -> TableTest.read(bytes, TableOptions.DEFAULT));
    }

    @Test
    void text() {
        fuzz(TABLE.getBytes(UTF_8), 1500);
        fuzz(TABLE.getBytes(UTF_16), 200);
    }

    @Test
    void packedFiles() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(TABLE.getBytes(UTF_8));
        }
        fuzz(bytes.toByteArray(), 200);
        fuzz(WorkbookTest.workbook("A"), 100);
        fuzz(WorkbookTest.binary(false, "A"), 300);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,demand_mw,wind_mw\n2017-01-01T00:00,9,1\n2017-01-01T01:00,,-1\n2017-01-01T03:00,9,1\n",
                "Hour Ending,ERCOT\n11/04/2018 02:00,5\n11/04/2018 02:00 DST,6\n11/14/2018 24:00,7\n",
                "area,Local Time at End of Hour,UTC Time at End of Hour,load\nX,7/22/18 1 AM,7/22/18 6 AM,4\n",
                "time,load\n2017-01-01T00:00-06:00,1\n2017-01-01 2 a.m. EST,2\n"
            })
    void series(String good, @TempDir Path folder) {
        SeriesOptions options = SeriesOptions.DEFAULT.withFillGaps(300).withNotices(notice -> {});
        Fuzz.run(good.getBytes(UTF_8), 300, BadInputException.class, bytes -> {
            Series series = Series.read(List.of(Files.write(folder.resolve("s.csv"), bytes)), options);
            series.demandMw();
            series.windMw();
        });
    }
}
