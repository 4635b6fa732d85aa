package cems.study.internal.cases;

import cems.ingest.TableOptions;
import cems.ingest.internal.table.NamedRow;
import cems.model.Case;
import cems.model.InitialState;
import cems.model.RecordedState;
import cems.model.Unit;
import cems.model.UnitState;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;

/** Reads {@code history.csv}, the spells that each unit was recorded in, for the state before one hour. */
final class HistoryFile {
    static final List<String> REQUIRED = List.of("unit", "from", "to", "state");
    static final String MW = "mw";

    /** Its hours are counted from the case's first. {@code lastMw} is the output just before that hour. */
    private record Spell(long from, long to, UnitState state, OptionalDouble lastMw) {}

    private final Path file;
    private final LocalDateTime start;
    private final Map<String, List<Spell>> spells = new HashMap<>();

    HistoryFile(Path file, LocalDateTime start, TableOptions options, Consumer<String> notices) {
        this.file = file;
        this.start = start;
        NamedRow.forEach(file, options, REQUIRED, List.of(MW), notices, this::add);
    }

    Set<String> units() {
        return spells.keySet();
    }

    /** The case in which each unit that states no initial state has the recorded one, at its size by {@code sizes}. */
    Case applyTo(Case problem, Map<String, Double> sizes, Consumer<String> notices) {
        List<Unit> units = new ArrayList<>(problem.units());
        List<String> free = new ArrayList<>();
        for (int index = 0; index < units.size(); index++) {
            Unit unit = units.get(index);
            if (unit.initialState() instanceof InitialState.Free) {
                Optional<RecordedState> recorded = before(unit.id(), sizes.getOrDefault(unit.id(), 1.0));
                InitialState state =
                        recorded.isPresent() ? recorded.get().initialState(problem, index) : unit.initialState();
                units.set(index, unit.toBuilder().initialState(state).build());
                if (state instanceof InitialState.Free) {
                    free.add(unit.id());
                }
            }
        }
        if (!free.isEmpty()) {
            notices.accept(file + " gives no usable state before " + start + " for " + free.size()
                    + " of the units, such as " + free.get(0) + ". The solver chooses theirs.");
        }
        return problem.toBuilder().units(units).build();
    }

    private Optional<RecordedState> before(String unit, double size) {
        List<Spell> latestFirst = new ArrayList<>(spells.getOrDefault(unit, List.of()));
        latestFirst.sort(Comparator.comparingLong(spell -> -spell.from()));
        if (latestFirst.isEmpty() || latestFirst.get(0).to() < 0) {
            return Optional.empty();
        }
        Spell last = latestFirst.get(0);
        long since = last.from();
        for (Spell earlier : latestFirst) {
            if (earlier.state() == last.state() && earlier.to() == since) {
                since = earlier.from();
            }
        }
        OptionalDouble mw =
                last.lastMw().stream().map(recorded -> size * recorded).findFirst();
        return Optional.of(new RecordedState(last.state(), Math.toIntExact(-since), mw));
    }

    private void add(NamedRow row) {
        List<Spell> earlier = spells.computeIfAbsent(row.text("unit"), unit -> new ArrayList<>());
        long from = ChronoUnit.HOURS.between(start, row.hour("from"));
        if (from >= 0) {
            return;
        }
        long to = ChronoUnit.HOURS.between(start, row.hour("to"));
        if (to <= from) {
            throw row.bad("to", "which is not after from", "Write the first hour that is not part of the spell");
        }
        // Rows mostly come in order, and then none before this one can reach into it.
        boolean inOrder = earlier.isEmpty() || earlier.get(earlier.size() - 1).to() <= from;
        if (!inOrder && earlier.stream().anyMatch(other -> other.from() < to && from < other.to())) {
            throw row.bad(
                    "from", "but another row of unit " + row.text("unit") + " covers some of its hours", "Shorten one");
        }
        Spell spell = new Spell(from, to, state(row), to >= 0 ? lastMw(row, from, to) : OptionalDouble.empty());
        earlier.add(inOrder ? earlier.size() : 0, spell);
    }

    private static OptionalDouble lastMw(NamedRow row, long from, long to) {
        double[] mw = row.amounts(MW);
        if (mw.length > 0 && mw.length != to - from) {
            throw row.bad(
                    "mw has " + mw.length + " values for " + (to - from) + " hours",
                    "Give one for each hour, with | between them, or leave it blank");
        }
        return mw.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(mw[(int) (-1 - from)]);
    }

    private static UnitState state(NamedRow row) {
        return switch (row.text("state").toLowerCase(Locale.ROOT)) {
            case "off" -> UnitState.OFF;
            case "starting" -> UnitState.STARTING;
            case "on" -> UnitState.ON;
            default -> throw row.bad("state", "which is not known", "Write off, starting or on");
        };
    }
}
