package cems.study.internal.cases;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.ingest.internal.table.CellText;
import cems.ingest.internal.table.NamedRow;
import cems.model.Case;
import cems.model.Hydro;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Reads and writes the energy that hydro plants may make in each period. */
final class HydroBudgets {
    private static final List<String> COLUMNS = List.of("hydro", "from", "to", "mwh");

    /** In hours from the case's first. */
    private record Allowance(long from, long to, double mwh, long line) {}

    private final LocalDateTime start;
    private final int hours;
    private final Consumer<String> notices;
    private final Map<String, List<Allowance>> periods = new LinkedHashMap<>();
    private Path file = Path.of("");

    /** For the case of these hours. */
    HydroBudgets(LocalDateTime start, int hours, Consumer<String> notices) {
        this.start = start;
        this.hours = hours;
        this.notices = notices;
    }

    static void write(Path file, Case problem) throws IOException {
        List<List<?>> rows = new ArrayList<>();
        for (Hydro plant : problem.hydro()) {
            int from = 0;
            for (Hydro.Budget budget : plant.budgets()) {
                rows.add(List.of(plant.id(), problem.time(from), problem.time(from + budget.hours()), budget.mwh()));
                from += budget.hours();
            }
        }
        OutageWriter.writeIfAny(file, COLUMNS, rows);
    }

    void read(Path table, TableOptions options) {
        file = table;
        NamedRow.forEach(table, options, COLUMNS, List.of(), notices, row -> {
            long from = ChronoUnit.HOURS.between(start, row.hour("from"));
            long to = ChronoUnit.HOURS.between(start, row.hour("to"));
            if (to <= from) {
                throw row.bad("to", "which is not after from", "Give the first hour of the next period");
            }
            periods.computeIfAbsent(row.text("hydro"), id -> new ArrayList<>())
                    .add(new Allowance(from, to, row.amount("mwh"), row.line()));
        });
    }

    boolean has(String id) {
        return periods.containsKey(id);
    }

    /** A plant's budgets, which must cover every hour once. A period that the case cuts is shared out by hours. */
    List<Hydro.Budget> of(String id) {
        List<Allowance> within = periods.getOrDefault(id, List.of()).stream()
                .filter(period -> period.to() > 0 && period.from() < hours)
                .sorted(Comparator.comparingLong(Allowance::from))
                .toList();
        List<Hydro.Budget> budgets = new ArrayList<>();
        int covered = 0;
        for (Allowance period : within) {
            if (period.from() > covered) {
                break;
            }
            if (period.from() < covered && covered > 0) {
                throw new BadInputException(file + ", line " + period.line() + ": hydro " + id
                        + " already has a budget for " + start.plusHours(Math.max(0, period.from()))
                        + ". Let each period begin where the last one ends.");
            }
            int length = (int) Math.min(hours, period.to()) - covered;
            long whole = period.to() - period.from();
            if (length < whole) {
                notices.accept(file + ", line " + period.line() + ": the case has " + length + " of this period's "
                        + whole + " hours, so hydro " + id + " gets that share of its budget.");
            }
            budgets.add(new Hydro.Budget(length, length < whole ? period.mwh() * length / whole : period.mwh()));
            covered += length;
        }
        if (covered < hours) {
            throw new BadInputException(file + " gives hydro " + id + " no budget for " + start.plusHours(covered)
                    + ". Add a row for it; a period's to is the first hour of the next.");
        }
        return budgets;
    }

    /** What to do for a plant that has none, which is usually to mend an id. */
    String advice() {
        return periods.isEmpty()
                ? "rows in --hydro-budgets"
                : "rows in " + file + ", which has budgets only for "
                        + CellText.quote(String.join(", ", periods.keySet()));
    }

    /** Refuses budgets for any other plant. */
    void requireOnly(Set<String> plants) {
        periods.forEach((id, own) -> {
            if (!plants.contains(id)) {
                throw new BadInputException(file + ", line " + own.get(0).line() + ": hydro " + id
                        + " is not in --hydro. Add the plant there, or correct its id.");
            }
        });
    }
}
