package cems.model;

/** Refuses a unit that no generator could be. */
final class UnitValidation {
    /** A week. The slowest real units take two or three days. */
    private static final int MOST_STARTUP_HOURS = 168;

    /** Ten years. Some data sets write 9999 hours for never. */
    private static final int MOST_COLD_HOURS = 87_840;

    private UnitValidation() {}

    static void check(Unit unit) {
        try {
            Require.that(!unit.id().isBlank(), "its id is blank");
            times(unit);
            output(unit);
            costs(unit);
            starts(unit);
            initialState(unit);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("unit " + unit.id() + ": " + e.getMessage(), e);
        }
    }

    private static void times(Unit unit) {
        Require.hours("the start-up profile", unit.startupProfileMw().size(), MOST_STARTUP_HOURS);
        unit.startTiers()
                .forEach(tier ->
                        Require.hours("the time off before a cold start", tier.afterHoursOff(), MOST_COLD_HOURS));
    }

    private static void output(Unit unit) {
        String qmin = "QMIN " + Require.text(Require.amount("QMIN", unit.minMw()));
        Require.that(
                unit.minMw() <= Require.amount("QMAX", unit.maxMw()),
                qmin + " is above QMAX " + Require.text(unit.maxMw()));
        Require.limit("the upward ramp", unit.rampUpMwPerHour());
        Require.limit("the downward ramp", unit.rampDownMwPerHour());
        Require.that(
                unit.startupLimitMw() >= unit.minMw(),
                "the start-up limit " + Require.text(unit.startupLimitMw()) + " is below " + qmin);
        Require.that(
                unit.shutdownLimitMw() >= unit.minMw(),
                "the shut-down limit " + Require.text(unit.shutdownLimitMw()) + " is below " + qmin);
        Require.that(unit.minUpHours() >= 1, "the minimum up time is " + unit.minUpHours() + ", but must be 1 or more");
        Require.that(
                unit.minDownHours() >= 1,
                "the minimum down time is " + unit.minDownHours() + ", but must be 1 or more");
        unit.startupProfileMw().forEach(mw -> Require.amount("a step of the start-up profile", mw));
    }

    private static void costs(Unit unit) {
        Require.amount("the fuel price", unit.fuelPricePerMmbtu());
        unit.startupFuelPricePerMmbtu().ifPresent(price -> Require.amount("the start-up fuel price", price));
        Require.finite("the variable cost", unit.variableCostPerMwh());
        Require.amount("the shut-down cost", unit.shutdownCost());
        CostStep below = new CostStep(Double.NEGATIVE_INFINITY, 0);
        for (CostStep step : unit.variableCostSteps()) {
            String name = "the variable cost's step at " + Require.text(step.fromMw()) + " MW";
            Require.that(Require.amount(name, step.fromMw()) > below.fromMw(), name + " is out of order");
            Require.that(
                    Require.finite(name, step.extraPerMwh()) >= below.extraPerMwh() || step.fromMw() <= unit.minMw(),
                    name + " falls, which only one at QMIN or below may");
            below = step;
        }
        for (Pollutant pollutant : Pollutant.values()) {
            Require.amount(
                    "the " + pollutant + " rate", unit.emissionsPerMmbtu().of(pollutant));
        }
    }

    private static void starts(Unit unit) {
        Require.that(
                !unit.startTiers().isEmpty() && unit.startTiers().get(0).afterHoursOff() == 0,
                "the first start tier is the hot one, after 0 hours off");
        StartTier warmer = new StartTier(-1, 0, Emissions.NONE);
        for (StartTier tier : unit.startTiers()) {
            String start = "the start after " + tier.afterHoursOff() + " hours off";
            Require.that(tier.afterHoursOff() > warmer.afterHoursOff(), start + " is out of order");
            Require.that(
                    Require.amount("start-up fuel", tier.fuelMmbtu()) >= warmer.fuelMmbtu(),
                    start + " burns less than a warmer one");
            Require.that(
                    Require.amount("the start-up cost", tier.cost()) >= warmer.cost(),
                    start + " costs less than a warmer one");
            for (Pollutant pollutant : Pollutant.values()) {
                Require.that(
                        Require.amount("start-up " + pollutant, tier.emissions().of(pollutant))
                                >= warmer.emissions().of(pollutant),
                        start + " emits less " + pollutant + " than a warmer one");
            }
            warmer = tier;
        }
    }

    private static void initialState(Unit unit) {
        if (unit.initialState() instanceof InitialState.On on) {
            Require.that(on.hours() >= 1, "it is on at first, but for " + on.hours() + " hours");
            on.mw()
                    .ifPresent(mw -> Require.that(
                            mw >= unit.minMw() && mw <= unit.maxMw(),
                            "its initial output " + Require.text(mw) + " lies outside QMIN to QMAX, "
                                    + Require.text(unit.minMw()) + " to " + Require.text(unit.maxMw())));
        } else if (unit.initialState() instanceof InitialState.Off off) {
            Require.that(off.hours() >= 1, "it is off at first, but for " + off.hours() + " hours");
        } else if (unit.initialState() instanceof InitialState.Starting starting) {
            int length = unit.startupProfileMw().size();
            Require.that(
                    starting.hours() >= 1 && starting.hours() <= length,
                    "it is " + starting.hours() + " hours into a start-up that takes " + length);
        }
    }
}
