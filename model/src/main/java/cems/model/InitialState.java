package cems.model;

import java.util.OptionalDouble;

/** Where a unit stands in the hour before the first. */
public sealed interface InitialState {
    /**
     * Not known. The unit may be on in the first hour, at any output and with no start charged, or off, or begin a hot
     * start. Minimum times and the count of hours off do not reach back before the first hour.
     */
    record Free() implements InitialState {}

    /** Committed for so many hours. Without an output, no ramp binds the first hour. */
    record On(int hours, OptionalDouble mw) implements InitialState {
        /** Committed for so many hours, lately at this output. */
        public On(int hours, double mw) {
            this(hours, OptionalDouble.of(mw));
        }
    }

    /**
     * Off for so many hours, which count towards a cold start.
     *
     * @param mayStart whether the unit may start at once, however short those hours are of its minimum down time, as one
     *     may that has been off ever since a free state
     */
    record Off(int hours, boolean mayStart) implements InitialState {
        /** Off for so many hours, which count towards the minimum down time too. */
        public Off(int hours) {
            this(hours, false);
        }
    }

    /** This many hours, 1 to T, into a start-up that is already paid for. */
    record Starting(int hours) implements InitialState {}
}
