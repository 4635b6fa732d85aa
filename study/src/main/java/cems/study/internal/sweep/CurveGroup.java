package cems.study.internal.sweep;

import cems.study.internal.page.Grid;
import cems.study.internal.page.Palette;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;

/**
 * Curves that a report draws together: they differ in one setting, which is the mix if a study has mixes.
 *
 * @param varied the setting in which they differ
 * @param values every value of that setting in the study, so that each keeps its colour
 * @param common the other settings, in words
 * @param suffix tells this comparison's figures and files from the others'
 */
record CurveGroup(String varied, List<String> values, String common, String suffix, List<Curve> curves) {
    static List<CurveGroup> of(List<Curve> curves) {
        String varied = curves.stream()
                .flatMap(curve -> curve.settings().keySet().stream())
                .filter(key -> values(curves, key).size() > 1)
                .min(Comparator.comparing(key -> !key.equals("mix")))
                .orElse("");
        Map<String, List<Curve>> groups = new LinkedHashMap<>();
        for (Curve curve : curves) {
            StringJoiner common = new StringJoiner(", ");
            curve.settings().forEach((key, value) -> {
                if (!key.equals(varied)) {
                    common.add(Curve.words(key, value));
                }
            });
            groups.computeIfAbsent(common.toString(), key -> new ArrayList<>()).add(curve);
        }
        List<CurveGroup> comparisons = new ArrayList<>();
        groups.forEach((common, group) -> {
            String suffix = groups.size() == 1 ? "" : "-" + (comparisons.size() + 1);
            comparisons.add(new CurveGroup(varied, values(curves, varied), common, suffix, group));
        });
        return comparisons;
    }

    String heading(String subject) {
        return common.isEmpty() ? subject : subject + ", with " + common;
    }

    String id(String name) {
        return name + suffix;
    }

    String name(Curve curve) {
        String value = curve.settings().get(varied);
        return value == null ? curve.source() : varied.equals("mix") ? value : Curve.words(varied, value);
    }

    /** Begins a table, with a column that tells the curves apart if there are several. */
    <T> Grid<T> table(String name, List<T> rows, Function<T, Curve> curve) {
        Grid<T> table = new Grid<>(id(name), rows);
        return varied.isEmpty() ? table : table.text("Case", row -> name(curve.apply(row)));
    }

    String colour(Curve curve) {
        return Palette.series(values.indexOf(curve.settings().getOrDefault(varied, "")));
    }

    private static List<String> values(List<Curve> curves, String key) {
        return curves.stream()
                .map(curve -> curve.settings().getOrDefault(key, ""))
                .distinct()
                .toList();
    }
}
