package cems.ingest.internal.series;

import cems.ingest.BadInputException;
import cems.ingest.internal.table.CellText;
import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Row;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One quantity through all the files that have a column for it. Where they overlap they must agree. */
public final class Track {
    /** Files that round the same figures differently still agree. */
    private static final double ROUNDING = 0.051;

    private final Quantity quantity;
    private final List<SeriesFile> files;
    private final List<Source> sources = new ArrayList<>();

    private record Source(SeriesFile file, Column column) {}

    /** A cell that is not blank. */
    record Cell(String file, Row row, Column column, double value) {
        BadInputException bad(String problem, String fix) {
            return row.bad(column, problem, fix);
        }

        String describe() {
            return file + ", line " + row.line() + ": " + column.name() + " is " + CellText.quote(row.text(column));
        }
    }

    public Track(Quantity quantity, List<SeriesFile> files) {
        this.quantity = quantity;
        this.files = files;
        files.forEach(file -> file.column(quantity).ifPresent(column -> sources.add(new Source(file, column))));
    }

    public boolean exists() {
        return !sources.isEmpty();
    }

    Quantity quantity() {
        return quantity;
    }

    void requireColumn() {
        if (!exists()) {
            String have = files.stream()
                    .map(file -> file.table().name() + " has " + file.table().columnNames())
                    .collect(Collectors.joining("; "));
            throw new BadInputException(
                    "No series has a column " + CellText.quote(quantity.names().get(0)) + ": " + have
                            + ". Add a file that has it, or give its name " + quantity.howToPick() + " NAME.");
        }
    }

    /** A sentence for each column that was chosen for the user from among another publisher's. */
    Stream<String> choices() {
        boolean chosen =
                quantity.kind() != Quantity.Kind.OTHER && quantity.names().size() > 1;
        return sources.stream()
                .filter(source -> chosen
                        && !source.column()
                                .name()
                                .equalsIgnoreCase(quantity.names().get(0)))
                .map(source -> source.file().table().name() + ": " + quantity.label() + " is the column "
                        + CellText.quote(source.column().name()) + ".");
    }

    String fileNames() {
        return sources.stream().map(source -> source.file().table().name()).collect(Collectors.joining(", "));
    }

    /** From the first row to the last, filled or not. */
    Span extent() {
        List<LocalDateTime> ends = sources.stream()
                .flatMap(source -> Stream.of(
                        source.file().rows().firstKey(), source.file().rows().lastKey()))
                .sorted()
                .toList();
        return new Span(ends.get(0), ends.get(ends.size() - 1));
    }

    boolean isBlankAt(LocalDateTime hour) {
        return sources.stream().allMatch(source -> {
            Row row = source.file().rows().get(hour);
            return row == null || row.isBlank(source.column());
        });
    }

    @Nullable
    Cell at(LocalDateTime hour) {
        Cell first = null;
        for (Source source : sources) {
            Row row = source.file().rows().get(hour);
            if (row == null || row.isBlank(source.column())) {
                continue;
            }
            Cell cell = new Cell(source.file().table().name(), row, source.column(), row.number(source.column()));
            if (first == null) {
                first = cell;
            } else if (Math.abs(first.value() - cell.value()) > ROUNDING) {
                throw cell.bad(
                        "but for the same hour " + first.describe(),
                        "Pick one " + quantity.howToPick() + " NAME or FILE:NAME");
            }
        }
        return first;
    }

    /** The error for a gap, placed at its blank cell or at the row nearest to it. */
    BadInputException gap(Span gap, String fix) {
        String problem = quantity.label() + " has a gap of " + gap;
        return sources.stream()
                .map(source -> source.file().rows().ceilingEntry(gap.first()))
                .filter(Objects::nonNull)
                .min(Comparator.comparing(Map.Entry::getKey))
                .map(next -> next.getValue().bad(problem, fix))
                .orElseGet(() -> new BadInputException(fileNames() + ": " + problem + ". " + fix + "."));
    }
}
