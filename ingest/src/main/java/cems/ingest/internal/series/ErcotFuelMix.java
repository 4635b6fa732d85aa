package cems.ingest.internal.series;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions.DateOrder;
import cems.ingest.internal.series.Feed.Addend;
import cems.ingest.internal.table.CellText;
import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Header;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Table;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** ERCOT's fuel mix: a sheet for each month, a row for each day and fuel, and MWh by quarter hour of clock time. */
final class ErcotFuelMix implements SeriesFile {
    private static final Pattern DAY_AND_FUEL = Pattern.compile("(\\d{1,2})/(\\d{1,2})/(\\d\\d|20\\d\\d) *[-_] *(.+)");
    private static final Map<String, String> OLD_NAMES = Map.of("wnd", "wind", "sun", "solar", "oth", "other");
    private static final Set<String> MAIN_FUELS = Set.of("wind", "solar", "nuclear", "coal");

    private final String name;
    private final Set<String> takenByName = new HashSet<>();
    private final Consumer<String> notices;
    private final Map<String, String> fuels = new LinkedHashMap<>();
    private final Map<String, Map<LocalDateTime, List<Addend>>> quartersByFuel = new HashMap<>();
    private final Map<String, Row> rowsByDayAndFuel = new HashMap<>();
    private final NavigableMap<LocalDateTime, Row> rows = new TreeMap<>();

    ErcotFuelMix(String name, List<String> mustTake, Consumer<String> notices) {
        this.name = name;
        this.notices = notices;
        mustTake.forEach(column -> takenByName.add(key(column)));
    }

    void add(Table sheet) {
        QuarterHours quarters = new QuarterHours(sheet);
        Column fuelColumn = sheet.find("Fuel").orElse(null);
        Column date = fuelColumn == null ? new Column(0, "Date-Fuel") : sheet.require("Date");
        sheet.fallBackOn(DateOrder.MDY);
        for (Row row : sheet.readAll(row -> true)) {
            if (fuelColumn != null) {
                add(sheet.name(), row, row.date(date), row.text(fuelColumn), quarters);
                continue;
            }
            Matcher both = DAY_AND_FUEL.matcher(row.text(date));
            try {
                if (!both.matches()) {
                    throw new DateTimeException(row.text(date));
                }
                int year = 2000 + Integer.parseInt(both.group(3)) % 100;
                LocalDate day = LocalDate.of(year, Integer.parseInt(both.group(1)), Integer.parseInt(both.group(2)));
                add(sheet.name(), row, day, both.group(4), quarters);
            } catch (DateTimeException e) {
                throw row.bad(date, "but a day and a fuel are needed", "Write it like 03/20/15-Wind");
            }
        }
    }

    private void add(String sheet, Row row, LocalDate day, String fuel, QuarterHours quarters) {
        String key = key(fuel);
        Row earlier = rowsByDayAndFuel.put(day + key, row);
        if (key.isEmpty() || earlier != null) {
            throw earlier == null
                    ? row.bad("the fuel is blank", "Fill it in")
                    : row.bad(
                            CellText.quote(fuel) + " on " + day + " is also on line " + earlier.line(),
                            "Remove one of the rows");
        }
        fuels.putIfAbsent(key, fuel);
        List<List<Column>> hours =
                new ArrayList<>(IntStream.range(0, 24).mapToObj(quarters::of).toList());
        LocalDateTime midnight = day.atStartOfDay();
        if (DaylightSaving.isChange(midnight.plusHours(1))) {
            hours.add(2, quarters.repeated());
        } else if (DaylightSaving.isChange(midnight.plusHours(2))) {
            List<Column> skipped = hours.remove(isEmpty(row, hours.get(1)) && !isEmpty(row, hours.get(2)) ? 1 : 2);
            if (!isEmpty(row, skipped)) {
                notices.accept(sheet + ", line " + row.line()
                        + ": the output from 2:00 to 3:00 is left out, since clocks skip that hour on " + day + ".");
            }
        }
        LocalDateTime hour = midnight.minusHours(DaylightSaving.inSummer(midnight) ? 1 : 0);
        Map<LocalDateTime, List<Addend>> ofFuel = quartersByFuel.computeIfAbsent(key, any -> new HashMap<>());
        for (List<Column> columns : hours) {
            ofFuel.put(
                    hour,
                    columns.stream()
                            .map(column -> new Addend(sheet, row, column))
                            .toList());
            rows.putIfAbsent(hour, row);
            hour = hour.plusHours(1);
        }
    }

    private static boolean isEmpty(Row row, List<Column> columns) {
        return columns.stream().allMatch(column -> row.isBlank(column) || row.number(column) == 0);
    }

    ErcotFuelMix whole() {
        if (rows.isEmpty()) {
            throw new BadInputException(name + " has no rows below its headers. Download it again.");
        }
        return this;
    }

    private String key(String fuel) {
        String key = Header.key(SeriesQuantity.within(name, fuel).replaceFirst("(?i)_mw$", ""));
        return OLD_NAMES.getOrDefault(key, key);
    }

    @Override
    public List<Feed> feeds(SeriesQuantity quantity) {
        String wanted = key(quantity.names().get(0));
        List<String> summed =
                fuels.keySet().stream().filter(fuel -> isPartOf(wanted, fuel)).toList();
        return summed.isEmpty()
                ? List.of()
                : List.of(new Feed(summed.stream().map(fuels::get).toList(), hour -> cells(summed, hour)));
    }

    /** "Other" is all that has no name of its own in our layout, so that a fuel which ERCOT adds is not lost. */
    private boolean isPartOf(String wanted, String fuel) {
        boolean gas = fuel.startsWith("gas");
        boolean takenApart = takenByName.contains(fuel) && !fuel.equals(wanted);
        return switch (wanted) {
            case "gas" -> gas && !takenApart;
            case "gasother" -> gas && !fuel.equals("gascc");
            case "other" -> !gas && !MAIN_FUELS.contains(fuel) && !takenApart;
            default -> fuel.equals(wanted);
        };
    }

    /** A fuel without a row for the day adds nothing, but a blank quarter is a gap. */
    private List<Addend> cells(List<String> summed, LocalDateTime hour) {
        List<Addend> cells = new ArrayList<>();
        summed.forEach(
                fuel -> cells.addAll(quartersByFuel.getOrDefault(fuel, Map.of()).getOrDefault(hour, List.of())));
        return cells.stream().anyMatch(Addend::isBlank) ? List.of() : cells;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String columnNames() {
        return String.join(", ", fuels.values().stream().map(CellText::quote).toList());
    }

    @Override
    public boolean hasAreas() {
        return false;
    }

    @Override
    public FileZone zone() {
        return new FileZone(FileZone.Basis.FIXED, Areas.ERCOT, Areas.ERCOT);
    }

    @Override
    public SeriesSpan extent() {
        return new SeriesSpan(rows.firstKey(), rows.lastKey());
    }

    @Override
    public Map.@Nullable Entry<LocalDateTime, Row> rowFrom(LocalDateTime hour) {
        return rows.ceilingEntry(hour);
    }
}
