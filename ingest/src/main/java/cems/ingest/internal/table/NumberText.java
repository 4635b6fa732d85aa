package cems.ingest.internal.table;

import cems.ingest.TableOptions.DecimalMark;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a text is worth under each decimal mark: NaN where it is no number under that mark. */
record NumberText(double withPoint, double withComma) {
    private static final Pattern POINT = pattern("\\.", ",");
    private static final Pattern COMMA = pattern(",", "\\.");
    private static final Pattern SPACES = Pattern.compile("[ ']");
    private static final int LONGEST = 400;

    private static Pattern pattern(String mark, String thousands) {
        String whole = "(?:[1-9]\\d{0,2}(?:[" + thousands + " ']\\d{3})+|\\d+)";
        return Pattern.compile("[-+]?(?:" + whole + "(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][-+]?\\d+)?");
    }

    static NumberText of(String cell) {
        if (cell.length() > LONGEST) {
            return new NumberText(Double.NaN, Double.NaN);
        }
        NumberText plain = plain(cell);
        if (plain != null) {
            return plain;
        }
        String text = signInFront(Normalizer.normalize(cell, Normalizer.Form.NFKC));
        String digits = SPACES.matcher(text).replaceAll("");
        return new NumberText(
                POINT.matcher(text).matches() ? Double.parseDouble(digits.replace(",", "")) : Double.NaN,
                COMMA.matcher(text).matches()
                        ? Double.parseDouble(digits.replace(".", "").replace(',', '.'))
                        : Double.NaN);
    }

    /** Spares nearly every cell the patterns: digits, with at most one point that cannot be a thousands separator. */
    private static @Nullable NumberText plain(String text) {
        int point = text.indexOf('.');
        for (int i = 0; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return null;
            }
        }
        boolean mayGroup = point > 0 && text.length() - point == 4 && text.charAt(0) != '0';
        if (mayGroup || text.isEmpty() || text.equals(".")) {
            return null;
        }
        double value = Double.parseDouble(text);
        return new NumberText(value, point < 0 ? value : Double.NaN);
    }

    private static String signInFront(String cell) {
        String text = cell.replace('\u2212', '-').replace('\u2013', '-').replace('\u2019', '\'');
        if (text.startsWith("(") && text.endsWith(")")) {
            return "-" + text.substring(1, text.length() - 1);
        }
        return text.endsWith("-") ? "-" + text.substring(0, text.length() - 1) : text;
    }

    /** The mark that this text proves, by being a number under no other. */
    @Nullable
    DecimalMark proves() {
        if (Double.isNaN(withPoint) == Double.isNaN(withComma)) {
            return null;
        }
        return Double.isNaN(withComma) ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    double under(DecimalMark mark) {
        return mark == DecimalMark.POINT ? withPoint : withComma;
    }
}
