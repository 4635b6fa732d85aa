package cems.study.internal.plan;

import cems.ingest.BadInputException;
import cems.model.Unit;
import cems.study.internal.settings.Spelling;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One change to the fleet. It acts on the units that have one of its fuels, one of its types and one of its ids, where an
 * empty list admits all.
 *
 * @param file a fleet file with units of the user's own
 */
public record MixStep(
        Action action,
        List<String> fuel,
        List<String> type,
        List<String> unit,
        @Nullable Double mw,
        @Nullable Double factor,
        @Nullable Double share,
        @Nullable String file) {
    /** What a step does. */
    public enum Action {
        SELECT,
        RETIRE,
        SCALE,
        ADD
    }

    /** The fleet after this step. {@code fleetFiles} reads a fleet file. */
    public List<Unit> apply(List<Unit> fleet, Function<String, List<Unit>> fleetFiles) {
        List<Unit> source = file == null ? fleet : fleetFiles.apply(file);
        Predicate<Unit> chosen =
                each -> admits(fuel, each.fuel()) && admits(type, each.type()) && admits(unit, each.id());
        List<Unit> units = source.stream().filter(chosen).toList();
        requireKnown("fuel", fuel, source, Unit::fuel);
        requireKnown("type", type, source, Unit::type);
        requireKnown("id", unit, source, Unit::id);
        if (Fleets.capacityMw(units, chosen) == 0) {
            throw new BadInputException("no unit with any capacity meets all of its conditions. Loosen one.");
        }
        return switch (action) {
            case SELECT -> units;
            case RETIRE ->
                mw == null ? fleet.stream().filter(chosen.negate()).toList() : Fleets.retire(fleet, chosen, mw);
            case SCALE -> scale(fleet, chosen);
            case ADD -> mw == null ? Fleets.add(fleet, units) : Fleets.add(fleet, units, mw);
        };
    }

    /** The same step with its file, if it has one, named otherwise. */
    public MixStep withFile(UnaryOperator<String> rename) {
        return new MixStep(action, fuel, type, unit, mw, factor, share, file == null ? null : rename.apply(file));
    }

    private List<Unit> scale(List<Unit> fleet, Predicate<Unit> chosen) {
        if (share != null) {
            return Fleets.scaleToShare(fleet, chosen, share);
        }
        double times = factor != null ? factor : 1;
        return Fleets.scale(fleet, chosen, mw != null ? mw / Fleets.capacityMw(fleet, chosen) : times);
    }

    private static boolean admits(List<String> names, String name) {
        return names.isEmpty() || names.stream().anyMatch(name::equalsIgnoreCase);
    }

    private static void requireKnown(String what, List<String> names, List<Unit> units, Function<Unit, String> trait) {
        TreeSet<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        units.stream().map(trait).forEach(known::add);
        known.remove("");
        for (String name : names) {
            if (!known.contains(name)) {
                String fix = known.isEmpty() ? "The fleet gives no unit a " + what + "." : Spelling.hint(name, known);
                throw new BadInputException("no unit has the " + what + " '" + name + "'. " + fix);
            }
        }
    }
}
