package cems.model;

/**
 * One solve of a rolling horizon. Its objective, bound and gap are those of its own problem, look-ahead included, so they
 * add up to nothing for the whole case.
 *
 * @param fromHour the first hour that it fixed
 * @param hours how many it fixed
 * @param lookAheadHours how many more it saw
 */
public record Window(
        int fromHour,
        int hours,
        int lookAheadHours,
        double objective,
        double bound,
        double gap,
        boolean withinGap,
        double seconds) {}
