package cems.ingest.internal.series;

import cems.ingest.BadInputException;
import cems.ingest.internal.series.Feed.Addend;
import cems.ingest.internal.table.CellText;
import cems.ingest.internal.table.Row;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One quantity through all the files that have a column for it. Where they overlap they must agree. */
public final class SeriesColumn {
    /** Files that round the same figures differently still agree. */
    private static final double ROUNDING = 0.051;

    private final SeriesQuantity quantity;
    private final List<SeriesFile> files;
    private final List<Source> sources = new ArrayList<>();

    /** A feed whose file's clock is so many seconds ahead of the fleet's. */
    private record Source(SeriesFile file, Feed feed, long ahead) {
        List<Addend> cells(LocalDateTime hour) {
            return feed.cells().apply(hour.plusSeconds(ahead));
        }
    }

    /** An hour's value, and the cells that it is the sum of. */
    record Sum(List<Addend> cells, double value) {
        BadInputException bad(String problem, String fix) {
            return cells.get(0).row().bad(stated() + ", " + problem, fix);
        }

        String describe() {
            return cells.get(0).table() + ", line " + cells.get(0).row().line() + ": " + stated();
        }

        private String stated() {
            Addend first = cells.get(0);
            return cells.size() == 1
                    ? first.column().name() + " is "
                            + CellText.quote(first.row().text(first.column()))
                    : "the sum of " + CellText.quote(first.column().name()) + " and the cells that go with it is "
                            + (float) value;
        }
    }

    /** {@code clock} is the fleet's standard time, which is known if any file's is. */
    public SeriesColumn(SeriesQuantity quantity, List<SeriesFile> files, @Nullable ZoneOffset clock) {
        this(quantity, files, clock, file -> quantity);
    }

    /** The same, where each file has names of its own for the quantity. */
    SeriesColumn(
            SeriesQuantity quantity,
            List<SeriesFile> files,
            @Nullable ZoneOffset clock,
            Function<SeriesFile, SeriesQuantity> asNamed) {
        this.quantity = quantity;
        this.files = files;
        for (SeriesFile file : files) {
            ZoneOffset own = file.zone().offset();
            long ahead = own == null || clock == null ? 0 : own.getTotalSeconds() - clock.getTotalSeconds();
            file.feeds(asNamed.apply(file)).forEach(feed -> sources.add(new Source(file, feed, ahead)));
        }
    }

    public boolean exists() {
        return !sources.isEmpty();
    }

    SeriesQuantity quantity() {
        return quantity;
    }

    void requireColumn() {
        if (!exists()) {
            String have = files.stream()
                    .map(file -> file.name() + " has " + file.columnNames())
                    .collect(Collectors.joining("; "));
            throw new BadInputException(
                    "No series has a column " + CellText.quote(quantity.names().get(0)) + ": " + have
                            + ". Add a file that has it, or give its name " + quantity.howToPick() + " NAME.");
        }
    }

    /** A sentence for each sum, and for each column that was chosen for the user from among another publisher's. */
    public Stream<String> choices() {
        boolean chosen =
                quantity.kind() != SeriesQuantity.Kind.OTHER && quantity.names().size() > 1;
        return sources.stream()
                .filter(source -> source.feed().names().size() > 1
                        || (chosen
                                && !source.feed()
                                        .names()
                                        .get(0)
                                        .equalsIgnoreCase(quantity.names().get(0))))
                .map(source -> source.file().name() + ": " + quantity.label()
                        + (source.feed().names().size() > 1 ? " is the sum of " : " is the column ")
                        + source.feed().names().stream().map(CellText::quote).collect(Collectors.joining(", ")) + ".");
    }

    String fileNames() {
        return sources.stream().map(source -> source.file().name()).distinct().collect(Collectors.joining(", "));
    }

    /** From the first row to the last, filled or not. */
    SeriesSpan extent() {
        List<LocalDateTime> ends = sources.stream()
                .flatMap(source -> Stream.of(
                                source.file().extent().first(),
                                source.file().extent().last())
                        .map(end -> end.minusSeconds(source.ahead())))
                .sorted()
                .toList();
        return new SeriesSpan(ends.get(0), ends.get(ends.size() - 1));
    }

    /** Every hour that has a value. */
    public SortedMap<LocalDateTime, Double> asGiven() {
        SortedMap<LocalDateTime, Double> values = new TreeMap<>();
        if (exists()) {
            SeriesSpan extent = extent();
            for (int hour = 0; hour < extent.hours(); hour++) {
                Sum sum = at(extent.time(hour));
                if (sum != null) {
                    values.put(extent.time(hour), sum.value());
                }
            }
        }
        return values;
    }

    boolean isBlankAt(LocalDateTime hour) {
        return sources.stream().allMatch(source -> source.cells(hour).isEmpty());
    }

    @Nullable
    Sum at(LocalDateTime hour) {
        Sum first = null;
        for (Source source : sources) {
            List<Addend> cells = source.cells(hour);
            if (cells.isEmpty()) {
                continue;
            }
            double value = 0;
            for (Addend cell : cells) {
                value += cell.value();
            }
            Sum sum = new Sum(cells, value);
            if (first == null) {
                first = sum;
            } else if (Math.abs(first.value() - value) > ROUNDING) {
                throw sum.bad(
                        "but for the same hour " + first.describe(),
                        "Pick one " + quantity.howToPick() + " NAME or FILE:NAME");
            }
        }
        return first;
    }

    /** The error for a gap, placed at its blank cell or at the row nearest to it. */
    BadInputException gap(SeriesSpan gap, String fix) {
        String problem = quantity.label() + " has a gap of " + gap;
        NavigableMap<LocalDateTime, Row> next = new TreeMap<>();
        for (Source source : sources) {
            Map.Entry<LocalDateTime, Row> row =
                    source.file().rowFrom(gap.first().plusSeconds(source.ahead()));
            if (row != null) {
                next.putIfAbsent(row.getKey().minusSeconds(source.ahead()), row.getValue());
            }
        }
        return next.isEmpty()
                ? new BadInputException(fileNames() + ": " + problem + ". " + fix + ".")
                : next.firstEntry().getValue().bad(problem, fix);
    }
}
