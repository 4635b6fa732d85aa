package cems.model;

/**
 * How far emissions differ among the near-optimal schedules that a sweep found. It is a sample and proves nothing: a gap
 * bounds cost, and a schedule of nearly the same cost may emit more or less than any of these.
 *
 * @param schedules how many different schedules the sample holds
 * @param least of each pollutant
 * @param most of each pollutant
 */
public record EmissionSpread(int schedules, Emissions least, Emissions most) {
    static EmissionSpread of(Emissions one) {
        return new EmissionSpread(1, one, one);
    }

    /** The spread of two periods taken together. Its sample counts as the smaller of the two. */
    public EmissionSpread plus(EmissionSpread other) {
        return new EmissionSpread(Math.min(schedules, other.schedules), least.plus(other.least), most.plus(other.most));
    }

    EmissionSpread with(Emissions another) {
        return new EmissionSpread(
                schedules + 1,
                new Emissions(
                        Math.min(least.co2Ton(), another.co2Ton()),
                        Math.min(least.so2Lb(), another.so2Lb()),
                        Math.min(least.noxLb(), another.noxLb())),
                new Emissions(
                        Math.max(most.co2Ton(), another.co2Ton()),
                        Math.max(most.so2Lb(), another.so2Lb()),
                        Math.max(most.noxLb(), another.noxLb())));
    }
}
