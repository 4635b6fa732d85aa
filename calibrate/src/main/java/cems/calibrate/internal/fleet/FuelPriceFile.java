package cems.calibrate.internal.fleet;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.ingest.internal.table.NamedRow;
import cems.model.Case;
import cems.model.Unit;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads fuel prices that vary. In each hour a unit pays the row that names it most narrowly, and then the shortest. */
public final class FuelPriceFile {
    private static final String PRICE = "price_per_mmbtu";
    private static final List<String> TIMES = List.of("month", "date", "time");

    private final Case base;
    private final UnitScope scope;
    private final Map<String, Quote[]> quotes = new HashMap<>();
    private String name = "";
    private int strangeRows;

    /** How long a price holds, the longest first. */
    private enum Term {
        ALWAYS(0),
        MONTH(1),
        DAY(2),
        HOUR(3);

        final int rank;

        Term(int rank) {
            this.rank = rank;
        }
    }

    private record Quote(double price, int rank, long line) {}

    public FuelPriceFile(Case base, UnitScope scope) {
        this.base = base;
        this.scope = scope;
    }

    public FuelPriceFile read(Path file, TableOptions options, Consumer<String> notices) {
        name = file.toString();
        List<String> optional =
                Stream.concat(UnitScope.COLUMNS.stream(), TIMES.stream()).toList();
        NamedRow.forEach(file, options, List.of(PRICE), optional, notices, this::add);
        if (strangeRows > 0) {
            notices.accept(file + ": " + strangeRows + " of its rows concern no unit of this case.");
        }
        if (quotes.isEmpty()) {
            throw new BadInputException(file + " has no price for any unit from " + base.time(0) + " to "
                    + base.time(base.hours() - 1) + ". Add rows for those hours, or leave out --fuel-prices.");
        }
        return this;
    }

    /** The case with these prices. Units that burn one of {@code exceptFuels} keep their standing price. */
    public Case apply(Set<String> exceptFuels, Consumer<String> notices) {
        Case.Builder problem = base.toBuilder();
        List<String> fixed = exceptFuels.stream().map(FuelPricing::key).toList();
        List<String> holes = new ArrayList<>();
        for (Unit unit : base.units()) {
            Quote[] hourly = quotes.get(unit.id());
            if (hourly != null && !fixed.contains(FuelPricing.key(unit.fuel()))) {
                problem.fuelPrices(
                        unit.id(),
                        Arrays.stream(hourly)
                                .mapToDouble(quote -> quote == null ? unit.fuelPricePerMmbtu() : quote.price())
                                .toArray());
                int hole = Arrays.asList(hourly).indexOf(null);
                if (hole >= 0) {
                    holes.add(unit.id() + " at " + base.time(hole));
                }
            }
        }
        if (!holes.isEmpty()) {
            notices.accept(name + " leaves hours unpriced for " + holes.size() + " of its units, such as "
                    + holes.get(0) + ". Those hours pay the unit's standing price.");
        }
        return problem.build();
    }

    private void add(NamedRow row) {
        List<Unit> units = scope.of(row);
        List<String> times = TIMES.stream().filter(row::has).toList();
        if (times.size() > 1) {
            throw row.bad(times.get(1), "but the row has a " + times.get(0) + " as well", "Keep one of them");
        }
        Term term = times.isEmpty() ? Term.ALWAYS : term(row, times.get(0));
        Period period = times.isEmpty() ? new Period(0, base.hours()) : period(row, times.get(0), term);
        Quote quote =
                new Quote(row.amount(PRICE), UnitScope.narrowness(row) * Term.values().length + term.rank, row.line());
        strangeRows += units.isEmpty() ? 1 : 0;
        for (Unit unit : period.isEmpty() ? List.<Unit>of() : units) {
            Quote[] hourly = quotes.computeIfAbsent(unit.id(), id -> new Quote[base.hours()]);
            for (int hour = period.from(); hour < period.to(); hour++) {
                Quote old = hourly[hour];
                if (old != null && old.rank() == quote.rank() && old.price() != quote.price()) {
                    throw row.bad(
                            PRICE,
                            "but line " + old.line() + " has " + old.price() + " for unit " + unit.id() + " at "
                                    + base.time(hour),
                            "Remove one of the two rows");
                }
                hourly[hour] = old == null || old.rank() < quote.rank() ? quote : old;
            }
        }
    }

    private static Term term(NamedRow row, String column) {
        if (column.equals("month") || Period.month(row.text(column)).isPresent()) {
            return Term.MONTH;
        }
        return column.equals("time") && row.namesAnHour(column) ? Term.HOUR : Term.DAY;
    }

    private Period period(NamedRow row, String column, Term term) {
        LocalDateTime time = Period.month(row.text(column)).orElseGet(() -> row.hour(column));
        LocalDateTime day = time.truncatedTo(ChronoUnit.DAYS);
        return switch (term) {
            case HOUR -> Period.within(base, time, time.plusHours(1));
            case DAY -> Period.within(base, day, day.plusDays(1));
            default ->
                Period.within(base, day.withDayOfMonth(1), day.withDayOfMonth(1).plusMonths(1));
        };
    }
}
