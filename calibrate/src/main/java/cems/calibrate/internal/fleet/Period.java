package cems.calibrate.internal.fleet;

import cems.model.Case;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The hours of a case from one to just before another. */
record Period(int from, int to) {
    private static final Pattern MONTH = Pattern.compile("(\\d{4})[-/](0?[1-9]|1[0-2])");

    /** What the case has of this stretch of time, which may be nothing. */
    static Period within(Case problem, LocalDateTime from, LocalDateTime to) {
        return new Period(place(problem, from), place(problem, to));
    }

    /** The month that a cell such as {@code 2017-03} names, if it is of that form. */
    static Optional<LocalDateTime> month(String text) {
        Matcher month = MONTH.matcher(text);
        return month.matches()
                ? Optional.of(
                        LocalDateTime.of(Integer.parseInt(month.group(1)), Integer.parseInt(month.group(2)), 1, 0, 0))
                : Optional.empty();
    }

    boolean isEmpty() {
        return from >= to;
    }

    private static int place(Case problem, LocalDateTime time) {
        return (int) Math.max(0, Math.min(problem.hours(), ChronoUnit.HOURS.between(problem.time(0), time)));
    }
}
