package cems.cli.calibrate;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Aligned columns for the terminal. */
public final class TextTable {
    private final int leftAligned;
    private final List<String[]> rows = new ArrayList<>();

    /** A table whose first columns hold words, and the others numbers. */
    public TextTable(int leftAligned, String... header) {
        this.leftAligned = leftAligned;
        rows.add(header);
    }

    /** Four significant digits, and no fewer than the whole part has. */
    public static String number(double value) {
        BigDecimal exact = BigDecimal.valueOf(value);
        return (Math.abs(value) >= 1000 ? exact.setScale(0, RoundingMode.HALF_EVEN) : exact.round(new MathContext(4)))
                .stripTrailingZeros()
                .toPlainString();
    }

    static String percent(double share) {
        return Double.isFinite(share)
                ? BigDecimal.valueOf(100 * share).setScale(2, RoundingMode.HALF_EVEN) + "%"
                : "none";
    }

    public void row(String... cells) {
        rows.add(cells);
    }

    public void print(PrintWriter out) {
        int[] widths = new int[rows.get(0).length];
        Arrays.setAll(
                widths,
                column -> rows.stream()
                        .mapToInt(row -> row[column].length())
                        .max()
                        .orElse(0));
        for (String[] row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.length; column++) {
                String padding = " ".repeat(widths[column] - row[column].length());
                line.append("  ").append(column < leftAligned ? row[column] + padding : padding + row[column]);
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
