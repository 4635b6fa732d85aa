package cems.study.internal.plan;

import cems.model.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** The changes from which a mix is made. Each takes the units that it acts on as a test, which some unit must pass. */
final class Fleets {
    private static final int MOST_UNITS = 100_000;

    private Fleets() {}

    /** The sum of QMAX. */
    static double capacityMw(List<Unit> fleet, Predicate<Unit> chosen) {
        return fleet.stream().filter(chosen).mapToDouble(Unit::maxMw).sum();
    }

    /** Retires whole units, the highest heat rate at full load first, until at least so much capacity is gone. */
    static List<Unit> retire(List<Unit> fleet, Predicate<Unit> chosen, double mw) {
        double there = capacityMw(fleet, chosen);
        if (mw > there) {
            throw new IllegalArgumentException(
                    String.format(Locale.ROOT, "%.0f MW cannot retire, as the units chosen have %.0f MW", mw, there));
        }
        List<Unit> worstFirst = fleet.stream()
                .filter(chosen)
                .sorted(Comparator.comparingDouble(unit -> -unit.fuelCurve().mmbtuAt(unit.maxMw()) / unit.maxMw()))
                .toList();
        List<Unit> left = new ArrayList<>(fleet);
        double retired = 0;
        for (int next = 0; retired < mw && next < worstFirst.size(); next++) {
            left.remove(worstFirst.get(next));
            retired += worstFirst.get(next).maxMw();
        }
        return left;
    }

    /** Multiplies the size of the chosen units. */
    static List<Unit> scale(List<Unit> fleet, Predicate<Unit> chosen, double factor) {
        return fleet.stream()
                .map(unit -> chosen.test(unit) ? unit.scaled(factor, factor) : unit)
                .toList();
    }

    /** Resizes the chosen units to a share of the fleet's capacity, and the others so that the total stays. */
    static List<Unit> scaleToShare(List<Unit> fleet, Predicate<Unit> chosen, double share) {
        double ours = capacityMw(fleet, chosen);
        double others = capacityMw(fleet, chosen.negate());
        if (ours == 0 || others == 0) {
            throw new IllegalArgumentException("a share needs capacity both among the units chosen and beside them");
        }
        double total = ours + others;
        return scale(scale(fleet, chosen, share * total / ours), chosen.negate(), (1 - share) * total / others);
    }

    /** Adds the models in turn, over and over, until at least so much capacity is added. */
    static List<Unit> add(List<Unit> fleet, List<Unit> models, double mw) {
        if (mw / capacityMw(models, unit -> true) * models.size() > MOST_UNITS) {
            throw new IllegalArgumentException("that would add more than " + MOST_UNITS + " units");
        }
        List<Unit> added = new ArrayList<>();
        double addedMw = 0;
        while (addedMw < mw) {
            Unit model = models.get(added.size() % models.size());
            added.add(model);
            addedMw += model.maxMw();
        }
        return add(fleet, added);
    }

    /** Adds units. One whose id is taken gets {@code _copy2}, {@code _copy3} and so on after it. */
    static List<Unit> add(List<Unit> fleet, List<Unit> units) {
        List<Unit> larger = new ArrayList<>(fleet);
        Set<String> ids = new HashSet<>(fleet.stream().map(Unit::id).toList());
        for (Unit unit : units) {
            String id = unit.id();
            for (int copy = 2; !ids.add(id); copy++) {
                id = unit.id() + "_copy" + copy;
            }
            larger.add(unit.toBuilder().id(id).build());
        }
        return larger;
    }
}
