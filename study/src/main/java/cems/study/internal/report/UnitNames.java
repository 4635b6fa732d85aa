package cems.study.internal.report;

import cems.model.Unit;

/** A unit's type in the words of a page. */
public final class UnitNames {
    private UnitNames() {}

    /** Such as {@code combined cycle}. */
    public static String type(String type) {
        return type.replace('_', ' ');
    }

    /** Such as {@code gas combined cycle}. */
    public static String kind(Unit unit) {
        return (unit.fuel() + " " + type(unit.type())).strip();
    }
}
