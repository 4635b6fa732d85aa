package cems.study.internal.backcast;

import cems.calibrate.Ledger;
import cems.calibrate.Quantity;
import cems.model.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Units that make one row of a comparison, by their numbers in the fleet. */
record Group(List<String> names, List<Integer> units) {
    static List<Group> byFuel(Findings findings) {
        return by(findings, unit -> List.of(unit.fuel()));
    }

    static List<Group> byType(Findings findings) {
        return by(findings, unit -> List.of(unit.fuel(), unit.type()));
    }

    static List<Group> byUnit(Findings findings) {
        return by(findings, unit -> List.of(unit.id(), unit.fuel(), unit.type()));
    }

    static Group all(Findings findings) {
        return by(findings, unit -> List.of("All")).get(0);
    }

    private static List<Group> by(Findings findings, Function<Unit, List<String>> names) {
        Map<List<String>, List<Integer>> groups = new LinkedHashMap<>();
        for (int unit = 0; unit < findings.backcast().fleet().size(); unit++) {
            groups.computeIfAbsent(names.apply(findings.member(unit).unit()), key -> new ArrayList<>())
                    .add(unit);
        }
        return groups.entrySet().stream()
                .map(entry -> new Group(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingDouble(group -> -group.sum(findings.observed(), Quantity.MWH)))
                .toList();
    }

    /** Such as {@code gas combined cycle}. */
    String title() {
        return String.join(" ", names).replace('_', ' ').strip();
    }

    double sum(Ledger ledger, Quantity quantity) {
        return units.stream().mapToDouble(unit -> ledger.ofUnit(unit, quantity)).sum();
    }

    double unmonitored(Ledger ledger, Quantity quantity) {
        return units.stream()
                .mapToDouble(unit -> ledger.unmonitored(unit, quantity))
                .sum();
    }
}
