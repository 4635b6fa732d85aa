package cems.calibrate.internal.fleet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Gathers the units that a notice holds for, so that it is given once. */
final class UnitNotices {
    private static final int NAMED = 3;

    private final Map<String, List<String>> units = new LinkedHashMap<>();

    void add(String notice, String unit) {
        units.computeIfAbsent(notice, key -> new ArrayList<>()).add(unit);
    }

    void report(Consumer<String> notices) {
        units.forEach((notice, ids) ->
                notices.accept("For " + String.join(", ", ids.subList(0, Math.min(NAMED, ids.size())))
                        + (ids.size() > NAMED ? " and " + (ids.size() - NAMED) + " more, " : ", ") + notice + "."));
    }
}
