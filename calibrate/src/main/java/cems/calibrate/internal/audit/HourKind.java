package cems.calibrate.internal.audit;

import cems.calibrate.internal.hours.Timeline;

/** The kinds of fired hour among which a miss is shared out. The kind with the largest share is the likely cause. */
enum HourKind {
    ODD("hours with a spike or a zero, which the fit leaves out"),
    START("starts, which are fitted by their median"),
    NO_OUTPUT("failed starts and other firing without output, which the model does not have"),
    PART_LOAD("parts of hours and hours below QMIN, where the fuel line and the rates do not hold"),
    SUBSTITUTED("hours whose heat input is a substitute"),
    TOO_LITTLE_FUEL("hours whose recorded fuel is too little to make their load"),
    STEADY("steady hours, so a monitor failed or changed, or a value is not the unit's own");

    final String words;

    HourKind(String words) {
        this.words = words;
    }

    static HourKind of(Timeline timeline, int hour) {
        return switch (timeline.label(hour)) {
            case STEADY -> STEADY;
            case SUBSTITUTED -> timeline.records().tooLittleHeat().get(hour) ? TOO_LITTLE_FUEL : SUBSTITUTED;
            case WARM_UP, START_UP -> START;
            case FAILED_START, OFF, PARTIAL, SHUT_DOWN, UNKNOWN ->
                timeline.mw(hour) > timeline.range().placeholderMw() ? PART_LOAD : NO_OUTPUT;
        };
    }
}
