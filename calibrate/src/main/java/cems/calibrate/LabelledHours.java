package cems.calibrate;

import cems.model.Pollutant;
import java.time.LocalDateTime;

/** A unit's hours without a break, counted from 0. A value that was not reported is NaN. */
public interface LabelledHours {
    /** When hour 0 begins, in local standard time. */
    LocalDateTime start();

    /** The number of hours. */
    int size();

    /** What the unit was doing. */
    HourLabel label(int hour);

    /** The share of the hour in which fuel burned. */
    double operatingTime(int hour);

    /** Output while operating, on the scale of the unit's parameters: net, or with steam added, if so calibrated. */
    double mw(int hour);

    /** The hour's fuel. */
    double heatMmbtu(int hour);

    /** The hour's emission: CO2 in short tons, SO2 and NOx in pounds. */
    double mass(Pollutant pollutant, int hour);
}
