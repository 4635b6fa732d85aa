package cems.model;

/**
 * How far emissions differ among the schedules that a sweep found within the gap of the cheapest. Each end is a schedule
 * that the checker passed, so the gap leaves at least this much open. It is no bound: others may lie further out.
 *
 * @param schedules how many different schedules were found
 * @param least of each pollutant
 * @param most of each pollutant
 */
public record EmissionSpread(int schedules, Emissions least, Emissions most) {
    /** The spread of two periods taken together. Its schedules count as the fewer of the two. */
    public EmissionSpread plus(EmissionSpread other) {
        return new EmissionSpread(Math.min(schedules, other.schedules), least.plus(other.least), most.plus(other.most));
    }

    /** The range of the change in a pollutant from any schedule of the reference's spread to any of this one. */
    public Interval against(EmissionSpread reference, Pollutant pollutant) {
        return new Interval(
                least.of(pollutant) - reference.most.of(pollutant), most.of(pollutant) - reference.least.of(pollutant));
    }
}
