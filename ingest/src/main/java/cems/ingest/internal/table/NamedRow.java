package cems.ingest.internal.table;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A row of a table with many optional columns, read by column name. An absent column reads as blank. */
public final class NamedRow {
    /** A spreadsheet's day number, in which midnight has no fraction. */
    private static final Pattern SERIAL = Pattern.compile("\\d{5}([.,]0*)?");

    private static final Pattern WHOLE = Pattern.compile("^(\\d+)[.,]0+$");
    private static final Set<String> YES = Set.of("1", "1.0", "true", "yes", "y", "x");
    private static final Set<String> NO = Set.of("", "0", "0.0", "false", "no", "n");

    private final Row row;
    private final Map<String, Optional<Column>> columns;
    private final List<String> required;

    private NamedRow(Row row, Map<String, Optional<Column>> columns, List<String> required) {
        this.required = required;
        this.row = row;
        this.columns = columns;
    }

    /**
     * Reads each row of a file. A column that is not among these names is ignored, with a notice if it looks like a
     * slip for one that is absent. A name such as {@code latitude|lat} has other spellings, and is read by its first.
     *
     * @param reader whose IllegalArgumentException is blamed on the row
     */
    public static void forEach(
            Path file,
            TableOptions options,
            List<String> required,
            List<String> optional,
            Consumer<String> notices,
            Consumer<NamedRow> reader) {
        Predicate<Header> isHeader = required.isEmpty()
                ? header -> optional.stream().filter(header::has).count() > 1
                : header -> required.stream().allMatch(name -> header.has(spellings(name)));
        try (Table table = Table.open(file, options.withNotices(notices), isHeader)) {
            Map<String, Optional<Column>> columns = new HashMap<>();
            required.forEach(name -> columns.put(spellings(name)[0], Optional.of(table.require(spellings(name)))));
            optional.forEach(name -> columns.put(spellings(name)[0], table.find(spellings(name))));
            List<String> needed =
                    required.stream().map(name -> spellings(name)[0]).toList();
            for (Column column : table.columns()) {
                if (!columns.containsValue(Optional.of(column))) {
                    optional.stream()
                            .map(name -> spellings(name)[0])
                            .filter(name ->
                                    columns.getOrDefault(name, Optional.empty()).isEmpty()
                                            && alike(name, column.name()))
                            .findFirst()
                            .ifPresent(name -> notices.accept(file + ": the column " + CellText.quote(column.name())
                                    + " is ignored. If it is meant to be " + name + ", rename it."));
                }
            }
            for (Row row : table) {
                try {
                    reader.accept(new NamedRow(row, columns, needed));
                } catch (IllegalArgumentException e) {
                    throw row.bad(String.valueOf(e.getMessage()), "Correct the row");
                }
            }
        }
    }

    private static String[] spellings(String name) {
        return name.split("\\|", -1);
    }

    /** Whether two names differ only in one short stretch. */
    private static boolean alike(String one, String other) {
        String a = Header.key(one);
        String b = Header.key(other);
        int shorter = Math.min(a.length(), b.length());
        int front = 0;
        while (front < shorter && a.charAt(front) == b.charAt(front)) {
            front++;
        }
        int back = 0;
        while (front + back < shorter && a.charAt(a.length() - 1 - back) == b.charAt(b.length() - 1 - back)) {
            back++;
        }
        return front + back >= 5 && (front + back == shorter || Math.max(a.length(), b.length()) - front - back <= 2);
    }

    public long line() {
        return row.line();
    }

    /** Whether the table has the column at all. */
    public boolean hasColumn(String name) {
        return column(name).isPresent();
    }

    /** Whether the cell holds anything. */
    public boolean has(String name) {
        return column(name).filter(column -> !row.isBlank(column)).isPresent();
    }

    /** In an optional column a word such as {@code NA} is blank. In a required one it may be a name. */
    public String text(String name) {
        return column(name)
                .map(required.contains(name) ? row::text : row::optionalText)
                .orElse("");
    }

    /** An id that is often a whole number. pandas writes 7 as {@code 7.0} in a column that has a blank. */
    public String id(String name) {
        return WHOLE.matcher(text(name)).replaceFirst("$1");
    }

    public double number(String name) {
        return row.number(present(name));
    }

    /** A number that is 0 or more. */
    public double amount(String name) {
        double value = number(name);
        if (value < 0) {
            throw bad(name, "which is below 0", "Write it as 0 or more");
        }
        return value;
    }

    public double amountOr(String name, double ifBlank) {
        return has(name) ? amount(name) : ifBlank;
    }

    public int integer(String name) {
        return row.integer(present(name));
    }

    /** The numbers of a cell such as {@code 19|50.5}, each 0 or more. */
    public double[] amounts(String name) {
        double[] values = numbers(name);
        if (Arrays.stream(values).anyMatch(value -> value < 0)) {
            throw bad(name, "which holds a number below 0", "Write each as 0 or more");
        }
        return values;
    }

    /** The same, of either sign. */
    public double[] numbers(String name) {
        return column(name).map(row::numbers).orElse(new double[0]);
    }

    /** Yes or no, where blank is no. */
    public boolean yes(String name) {
        String word = text(name).toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw bad(name, "which is neither yes nor no", "Write yes or 1, or leave it blank");
        }
        return YES.contains(word);
    }

    /** A time on the hour. A date alone is its midnight. */
    public LocalDateTime hour(String name) {
        LocalDateTime time = row.dateTime(present(name));
        if (!time.equals(time.truncatedTo(ChronoUnit.HOURS))) {
            throw bad(name, "which is not on the hour", "Write the hour's beginning, like 2017-03-20T14:00");
        }
        return time;
    }

    /** Whether a cell that holds a time names one hour, and not a whole day. */
    public boolean namesAnHour(String name) {
        String text = text(name);
        return hour(name).getHour() > 0
                || text.contains(":")
                || text.contains("T")
                || SERIAL.matcher(text).matches();
    }

    /** As {@link Row#bad(Column, String, String)}. */
    public BadInputException bad(String name, String problem, String fix) {
        return column(name)
                .map(column -> row.bad(column, problem, fix))
                .orElseGet(() -> row.bad(name + " is absent, " + problem, fix));
    }

    public BadInputException bad(String problem, String fix) {
        return row.bad(problem, fix);
    }

    private Column present(String name) {
        return column(name).orElseThrow(() -> bad(name, "but this row needs it", "Add the column"));
    }

    private Optional<Column> column(String name) {
        return Objects.requireNonNull(columns.get(name), name);
    }
}
