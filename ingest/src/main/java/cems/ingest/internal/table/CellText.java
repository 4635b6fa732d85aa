package cems.ingest.internal.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** A cell's text on its way in and out. The apostrophe that keeps a spreadsheet from running it is undone on reading. */
public final class CellText {
    private static final String FORMULA_STARTS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-[0-9]++(\\.[0-9]++)?([eE][-+]?[0-9]++)?");
    private static final Pattern QUOTED_FORMULA = Pattern.compile("=\"[^\"]*+\"");
    private static final Set<String> MISSING =
            Set.of("na", "nan", "n/a", "#n/a", "#na", "<na>", "nat", "null", "\\n", "none", "missing", "empty");
    private static final int LONGEST_MISSING = 7;
    private static final int QUOTED_CHARS = 60;

    private CellText() {}

    /** The text that a raw cell stands for: trimmed, with composed accents, and without a spreadsheet's guards. */
    public static String clean(String raw) {
        String text = trim(raw);
        if (text.startsWith("'") && looksLikeFormula(text)) {
            text = text.substring(1);
        } else if (text.startsWith("=\"") && QUOTED_FORMULA.matcher(text).matches()) {
            text = text.substring(2, text.length() - 1);
        }
        return isAscii(text)
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00A0', ' ');
    }

    /** Whether a clean text is one of the words that programs write for a missing value. */
    public static boolean isMissing(String text) {
        return !text.isEmpty()
                && text.length() <= LONGEST_MISSING
                && !Character.isDigit(text.charAt(0))
                && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** A user's text for a message: in quotes, short, and without control characters. */
    public static String quote(String text) {
        String shown = text.length() > QUOTED_CHARS ? text.substring(0, QUOTED_CHARS) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
    }

    static String guard(String text) {
        return looksLikeFormula(text) && !NEGATIVE_NUMBER.matcher(text).matches() ? "'" + text : text;
    }

    static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }

    static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** Apostrophes are skipped so that text which already starts with one survives the round trip. */
    private static boolean looksLikeFormula(String text) {
        int i = 0;
        while (i < text.length() && (text.charAt(i) == '\'' || isSpace(text.charAt(i)))) {
            i++;
        }
        return i < text.length() && FORMULA_STARTS.indexOf(text.charAt(i)) >= 0;
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }
}
