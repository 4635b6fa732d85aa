package cems.study.internal.matpower;

import cems.ingest.BadInputException;
import cems.ingest.internal.table.CellText;
import cems.ingest.internal.table.Limits;
import cems.ingest.internal.table.Tables;
import cems.study.internal.network.NetworkDraft.Origin;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;

/**
 * The assignments of a MATPOWER file, such as {@code mpc.bus = [ ... ];}. The file is a MATLAB program, but nothing in
 * it is run: a statement that does more than state a number, a text or a matrix is refused.
 */
final class MatpowerText {
    static final int MOST_BYTES = 64 << 20;
    static final int MOST_ROWS = 200_000;
    static final int MOST_COLUMNS = 1_000;

    private static final Pattern ASSIGNMENT = Pattern.compile("([A-Za-z][\\w.]{0,200}+)\\s*+=(?!=)\\s*+");
    private static final Pattern FRAME = Pattern.compile("function\\b.*|(?:end|return|endfunction)\\s*+;?");
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(?:(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d++)?|(?i:inf|nan))");
    private static final Pattern TEXT = Pattern.compile("'[^']*+'|\"[^\"]*+\"");
    private static final Pattern SEPARATOR = Pattern.compile("[\\s,]++");
    private static final String PLAIN =
            "cems runs no MATLAB: load the case in MATPOWER, and write it out with savecase";

    /** One row of a matrix. Columns count from 1, as in MATPOWER's manual. */
    record Numbers(String file, long line, List<Double> values) implements Origin {
        /** A value that may be infinite. One that the row stops short of is 0. */
        double limit(int column) {
            double value = column <= values.size() ? values.get(column - 1) : 0;
            if (Double.isNaN(value) || (Double.isFinite(value) && Math.abs(value) > Limits.NUMBER)) {
                throw bad(
                        "column " + column + " is " + value + ", but must be a number within the limit of 1e12",
                        "Correct it");
            }
            return value;
        }

        double at(int column) {
            if (column > values.size() || Double.isInfinite(limit(column))) {
                throw bad(
                        "the row has " + values.size() + " columns, and needs a finite number in column " + column,
                        "Correct it");
            }
            return values.get(column - 1);
        }

        String id(int column) {
            return BigDecimal.valueOf(at(column)).stripTrailingZeros().toPlainString();
        }

        @Override
        public BadInputException bad(String problem, String fix) {
            return BadInputException.at(file, line, problem, fix);
        }
    }

    private final String file;
    private final Map<String, List<Numbers>> fields = new LinkedHashMap<>();
    private final StringBuilder row = new StringBuilder();
    private List<Numbers> matrix = new ArrayList<>();
    private char closer;
    private long line;

    MatpowerText(Path path) throws IOException {
        file = path.toString();
        boolean inComment = false;
        for (Iterator<String> lines = content(path).lines().iterator(); lines.hasNext(); ) {
            String text = lines.next().strip();
            line++;
            if (text.length() > Limits.ROW_CHARS || row.length() > Limits.ROW_CHARS) {
                throw bad("the row is longer than the limit of " + Limits.ROW_CHARS + " characters", "Check the file");
            }
            inComment = text.equals("%{") || (inComment && !text.equals("%}"));
            if (!inComment) {
                read(withoutComment(text));
            }
        }
        if (closer != 0) {
            throw bad("the file ends before the " + closer + " of a matrix", "Check that it is not cut off");
        }
    }

    private static String content(Path path) throws IOException {
        try (InputStream raw = Tables.stream(path)) {
            byte[] bytes = Tables.unpacked(raw).readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new BadInputException(
                        path + " is larger than the limit of 64 MiB. Check that it is a MATPOWER case.");
            }
            // All that matters is ASCII, so this reads any code page, and UTF-16 too.
            return new String(bytes, StandardCharsets.ISO_8859_1)
                    .replace("\0", "")
                    .replaceFirst("^[\\xEF\\xBB\\xBF\\xFE\\xFF]+", "");
        } catch (EOFException | ZipException e) {
            throw new BadInputException(path + " is damaged or cut off. Download it again.", e);
        }
    }

    /** Texts are emptied too, since they may hold any sign and none is needed. */
    private static String withoutComment(String text) {
        String bare = text.indexOf('\'') < 0 && text.indexOf('"') < 0
                ? text
                : TEXT.matcher(text).replaceAll("''");
        int comment = bare.indexOf('%');
        return (comment < 0 ? bare : bare.substring(0, comment)).strip();
    }

    private void read(String text) {
        String rest = text;
        boolean goesOn = rest.endsWith("...");
        rest = goesOn ? rest.substring(0, rest.length() - 3) : rest;
        int at = 0;
        while (at < rest.length()) {
            at = closer == 0 ? statement(rest, at) : elements(rest, at);
        }
        if (!goesOn) {
            endRow();
        }
    }

    /** Reads up to the end of a statement or the beginning of its matrix, and returns how far it came. */
    private int statement(String text, int from) {
        if ("; \t,".indexOf(text.charAt(from)) >= 0) {
            return from + 1;
        }
        if (FRAME.matcher(text).region(from, text.length()).matches()) {
            return text.length();
        }
        Matcher assignment = ASSIGNMENT.matcher(text).region(from, text.length());
        if (!assignment.lookingAt() || assignment.end() == text.length()) {
            throw bad(CellText.quote(text.substring(from)) + " is a program's statement", PLAIN);
        }
        matrix = new ArrayList<>();
        fields.put(assignment.group(1).substring(assignment.group(1).indexOf('.') + 1), matrix);
        int at = assignment.end();
        if (text.charAt(at) == '[' || text.charAt(at) == '{') {
            closer = text.charAt(at) == '[' ? ']' : '}';
            return at + 1;
        }
        int end = text.indexOf(';', at) < 0 ? text.length() : text.indexOf(';', at);
        String value = text.substring(at, end).strip();
        if (!value.equals("''")) {
            matrix.add(new Numbers(file, line, List.of(number(value))));
        }
        return end;
    }

    private int elements(String text, int from) {
        for (int at = from; at < text.length(); at++) {
            char next = text.charAt(at);
            if (next == ';' || next == closer) {
                endRow();
                closer = next == ';' ? closer : 0;
                return at + 1;
            }
            row.append(next);
        }
        row.append(' ');
        return text.length();
    }

    private void endRow() {
        String text = row.toString();
        row.setLength(0);
        if (closer != ']' || text.isBlank()) {
            return;
        }
        List<Double> values = SEPARATOR
                .splitAsStream(text)
                .filter(cell -> !cell.isEmpty())
                .map(this::number)
                .toList();
        if (values.size() > MOST_COLUMNS || matrix.size() == MOST_ROWS) {
            throw bad(
                    "the matrix is beyond the limit of " + MOST_ROWS + " rows of " + MOST_COLUMNS + " columns",
                    "Check the file");
        }
        if (!matrix.isEmpty() && matrix.get(0).values().size() != values.size()) {
            throw bad(
                    "the row has " + values.size() + " numbers, and the matrix's first "
                            + matrix.get(0).values().size(),
                    "Give each row the same number");
        }
        matrix.add(new Numbers(file, line, values));
    }

    private double number(String cell) {
        if (!NUMBER.matcher(cell).matches()) {
            throw bad(CellText.quote(cell) + " is not a number", PLAIN);
        }
        String text = cell.toLowerCase(Locale.ROOT);
        return Double.parseDouble(
                text.replace('d', 'e').replace("inf", "Infinity").replace("nan", "NaN"));
    }

    private BadInputException bad(String problem, String fix) {
        return BadInputException.at(file, line, problem, fix);
    }

    Set<String> names() {
        return fields.keySet();
    }

    List<Numbers> optional(String name) {
        return fields.getOrDefault(name, List.of());
    }

    List<Numbers> required(String name) {
        if (optional(name).isEmpty()) {
            throw new BadInputException(file + " has no mpc." + name
                    + ". Give a case for optimal power flow, and check that it is not cut off.");
        }
        return optional(name);
    }
}
