package cems.study;

import cems.study.internal.settings.Keys;
import java.util.List;

/** What a front end needs to offer one of the {@link Settings}. Only this library implements it. */
public interface Setting {
    /** How many values a setting takes. */
    enum Form {
        /** None: it is on or off. */
        SWITCH,
        /** One. */
        ONE,
        /** One each time that its flag is given. */
        REPEATED,
        /** One or more each time that its flag is given. */
        SEVERAL
    }

    /** The settings with these keys, or in these groups, such as {@code CASE}, {@code SOLVER} and {@code TABLES}. */
    static List<Setting> of(String... groupsOrKeys) {
        return List.copyOf(Keys.of(groupsOrKeys));
    }

    /** Its name in a TOML file and in {@link Settings}, such as {@code wind_scale}. */
    String key();

    /** Its names on the command line, the usual one first. */
    List<String> flags();

    Form form();

    /** What stands for a value in help, such as {@code FILE}. */
    String label();

    /** What it means, and its default unless {@code defaults} has another. */
    String help(Settings defaults);

    /** What it stands under in help. */
    String heading();

    /** Whether most users need it, so that even brief help explains it. */
    boolean isCommon();
}
