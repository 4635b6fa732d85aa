package cems.ingest.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import cems.ingest.TableOptions;
import java.io.IOException;
import java.io.StringWriter;
import java.time.DayOfWeek;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CsvWriterTest {
    private final StringWriter text = new StringWriter();

    @Test
    void formulasBecomeTextAndNumbersStayNumbers() throws IOException {
        CsvWriter csv = new CsvWriter(text, "a", "b", "c", "d");
        csv.row("=1+1", "@SUM(A1)", "-2+3", "x;=1");
        csv.row(-35.0, "-35", 1.5e-7, 2e10);
        csv.row(null, Double.NaN, DayOfWeek.FRIDAY, CsvWriter.fixed(-0.0001, 3));
        assertEquals(
                "a,b,c,d\n'=1+1,'@SUM(A1),'-2+3,\"x;=1\"\n-35,-35,0.00000015,20000000000\n,,friday,0.000\n",
                text.toString());
    }

    @Test
    void anyTextAndAnyNumberReadBackUnchanged() throws IOException {
        Random random = new Random(1);
        List<String> names = Stream.generate(() -> name(random)).limit(3000).toList();
        double[] numbers = random.doubles(3000)
                .map(x -> (x - 0.5) * Math.pow(10, random.nextInt(28) - 15))
                .toArray();
        CsvWriter csv = new CsvWriter(text, "unit", "mw");
        for (int i = 0; i < numbers.length; i++) {
            csv.row(names.get(i), numbers[i]);
        }
        try (Table table = TableTest.open(text.toString().getBytes(UTF_8), TableOptions.DEFAULT)) {
            Iterator<Row> rows = table.iterator();
            for (int i = 0; i < numbers.length; i++) {
                Row row = rows.next();
                assertEquals(names.get(i), row.text(table.require("unit")));
                assertEquals(numbers[i], row.number(table.require("mw")));
                assertFalse(
                        row.cells().get(0).matches("(?s)[=+@].*|-.*[^0-9].*"),
                        row.cells().get(0));
            }
        }
    }

    private static String name(Random random) {
        String alphabet = "=+-@'\",;\t\n a1é<|";
        StringBuilder name = new StringBuilder();
        random.ints(random.nextInt(7), 0, alphabet.length()).forEach(i -> name.append(alphabet.charAt(i)));
        return name.toString().strip();
    }
}
