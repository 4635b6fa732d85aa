package cems.ingest.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** A row read as column names, which match whatever their letter case, spaces and punctuation. */
public final class Header {
    private final List<Column> columns = new ArrayList<>();
    private final List<String> keys = new ArrayList<>();

    /** A header of these cells. Blank ones name no column. */
    public Header(List<String> cells) {
        for (int i = 0; i < cells.size(); i++) {
            String name = CellText.clean(cells.get(i));
            if (!name.isEmpty()) {
                columns.add(new Column(i, name));
                keys.add(key(name));
            }
        }
    }

    /** Recognises a header by its having all these columns. */
    public static Predicate<Header> naming(String... names) {
        return header -> Arrays.stream(names).allMatch(header::has);
    }

    /** What is left of a name for comparing: {@code Gross Load (MW)} becomes {@code grossloadmw}. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (char c : Normalizer.normalize(name, Normalizer.Form.NFKD).toCharArray()) {
            if (Character.isLetterOrDigit(c) || c == '%') {
                key.append(c);
            }
        }
        return key.toString().toLowerCase(Locale.ROOT);
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    /** Whether a column has any of these names. */
    public boolean has(String... names) {
        return !matches(names).isEmpty();
    }

    /** The closest matches. An exact spelling wins, since EPA's files have both {@code Unit ID} and {@code unit_id}. */
    List<Column> matches(String... names) {
        for (Likeness likeness : Likeness.values()) {
            for (String name : names) {
                List<Column> found = matches(name, likeness);
                if (!found.isEmpty()) {
                    return found;
                }
            }
        }
        return List.of();
    }

    private List<Column> matches(String name, Likeness likeness) {
        String key = likeness == Likeness.LOOSE ? key(name) : name;
        List<Column> found = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            boolean alike = switch (likeness) {
                case EXACT -> column.name().equals(name);
                case ANY_CASE -> column.name().equalsIgnoreCase(name);
                case LOOSE -> keys.get(i).equals(key);
            };
            if (alike) {
                found.add(column);
            }
        }
        return found;
    }

    private enum Likeness {
        EXACT,
        ANY_CASE,
        LOOSE
    }
}
