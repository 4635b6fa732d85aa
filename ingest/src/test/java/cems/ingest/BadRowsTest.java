package cems.ingest;

import static cems.ingest.Sandbox.assertMentions;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad rows and headers get the file, the line, the value and a fix. */
class BadRowsTest {
    private static final String GOOD = "TX,1,A,2017-01-01,0,1,5,50";

    private Sandbox sandbox;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    @Test
    void aTarArchiveIsNamedAsOne() throws IOException {
        byte[] tar = Sandbox.utf8("hours.csv" + "\0".repeat(248) + "ustar" + "\0".repeat(250));

        assertMentions(sandbox.refusal(sandbox.file("a.tgz", Sandbox.gzip(tar))), "a.tgz", "Unpack it");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TX,1,A,2017-01-01,1,1,five,50   | NOT_A_NUMBER          | "five"
            TX,1,A,2017-01-01,1,1,1e308,50  | OUT_OF_RANGE          | limit of 1e12
            TX,1,A,2017-01-01,1,1,5,1000000000001 | OUT_OF_RANGE    | limit of 1e12
            TX,1,A,9017-01-01,1,1,5,50      | BAD_TIME              | year 9017
            TX,1,A,2017-01-01,24,1,5,50     | BAD_TIME              | "24"
            TX,1,A,2017-02-30,1,1,5,50      | BAD_TIME              | "2017-02-30"
            TX,1,A,03/04/2017,1,1,5,50      | BAD_TIME              | --date-order
            TX,1,,2017-01-01,1,1,5,50       | BAD_ID                | Unit ID is blank
            ..,1,A,2017-01-01,1,1,5,50      | BAD_ID                | ".."
            TX,1,A,2017-01-01,1,1           | WRONG_FIELD_COUNT     | 6 fields
            TX,1,A,2017-01-01,0,1,6,50      | CONFLICTING_DUPLICATE | on line 2
            """)
    void stopsTheRunOrGoesToAFile(String row, Rejection reason, String mention) throws IOException {
        Path file = sandbox.file("in.csv", SampleRows.SHORT_HEADER + GOOD + "\n" + row + "\n");
        assertMentions(sandbox.refusal(file), "in.csv, line 3", mention, "--skip-bad-rows");
        assertFalse(Files.exists(sandbox.store()));

        Path aside = sandbox.folder().resolve("bad.csv");
        IngestReport report = Ingest.into(sandbox.store()).skipBadRows(aside).run(List.of(file));
        assertEquals(new IngestReport.Rows(1, 0, 0, Map.of(reason, 1L)), report.rows());
        assertMentions(Files.readAllLines(aside).get(1), "in.csv,3," + reason.label());
        assertArrayEquals(new double[] {5}, sandbox.history("1_A").values(Measure.GROSS_LOAD_MW));
    }

    @Test
    void anIdThatIsTooLongIsCalledSo() throws IOException {
        Path file = sandbox.file("in.csv", SampleRows.SHORT_HEADER + GOOD.replace("A", "A".repeat(65)));
        assertMentions(sandbox.refusal(file), "65 characters", "limit for a unit id is 64");
    }

    @Test
    void aListOfBadRowsReplacesNoOtherFile() throws IOException {
        Path file = sandbox.file("in.csv", SampleRows.SHORT_HEADER + GOOD + "\nTX,1\n");
        byte[] before = Files.readAllBytes(file);
        assertThrows(
                BadInputException.class,
                () -> Ingest.into(sandbox.store()).skipBadRows(file).run(List.of(sandbox.folder())));
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    @Test
    void aConflictManyBlocksIntoAFileHasItsLines() throws IOException {
        List<SampleRows.Row> rows = new ArrayList<>(SampleRows.generate(5, 2000));
        SampleRows.Row first = rows.get(4321);
        rows.add(new SampleRows.Row(first.plant(), first.unit(), first.time(), Collections.nCopies(10, "")));
        assertMentions(sandbox.refusal(sandbox.file("in.csv", SampleRows.bulk(rows))), "line 10002", "on line 4323");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            State,Facility ID,Date,Hour,Gross Load (MW)         | facility-level download
            Facility ID,unit_id,Date,Hour,Gross Load (MW)       | internal key
            Facility ID,Unit ID,Date,Gross Load (MWh)           | daily download
            Facility ID,Unit ID,Date,Hour                       | Heat Input
            Unit ID,Date,Hour,Gross Load (MW)                   | no column "Facility ID"
            Facility ID,Unit ID,Unit Type                       | no column "Year"
            time,demand_mw                                      | neither hourly records nor unit attributes
            """)
    void aHeaderSaysWhatItLacks(String header, String mention) throws IOException {
        assertMentions(sandbox.refusal(sandbox.file("in.csv", header + "\n")), "in.csv, line 1", mention);
    }

    @Test
    void columnsThatAreNotStoredAreNamed() throws IOException {
        Path file = sandbox.file("in.csv", SampleRows.SHORT_HEADER.strip() + ",SO2 (tons)\n" + GOOD + ",3\n");
        assertMentions(sandbox.ingest(file).notices(), "not stored: \"SO2 (tons)\"");
    }
}
