package cems.model;

/** The one place that knows which of a unit's parameters grow with its MW, and which with its size. */
final class UnitScaling {
    private UnitScaling() {}

    static Unit of(Unit unit, double mw, double size) {
        double perMwh = size == mw ? 1 : size / mw;
        InitialState state = unit.initialState();
        if (state instanceof InitialState.On on && on.mw().isPresent()) {
            state = new InitialState.On(on.hours(), on.mw().getAsDouble() * mw);
        }
        return unit.toBuilder()
                .minMw(unit.minMw() * mw)
                .maxMw(unit.maxMw() * mw)
                .rampUpMwPerHour(unit.rampUpMwPerHour() * mw)
                .rampDownMwPerHour(unit.rampDownMwPerHour() * mw)
                .startupLimitMw(unit.startupLimitMw() * mw)
                .shutdownLimitMw(unit.shutdownLimitMw() * mw)
                .startupProfileMw(
                        unit.startupProfileMw().stream().map(step -> step * mw).toList())
                .initialState(state)
                .fuelCurve(new FuelCurve(
                        unit.fuelCurve().noLoadMmbtuPerHour() * size,
                        unit.fuelCurve().segments().stream()
                                .map(part -> new FuelCurve.Segment(part.fromMw() * mw, part.mmbtuPerMwh() * perMwh))
                                .toList()))
                .startTiers(unit.startTiers().stream()
                        .map(tier -> new StartTier(
                                tier.afterHoursOff(),
                                tier.fuelMmbtu() * size,
                                tier.emissions().times(size),
                                tier.cost() * size))
                        .toList())
                .shutdownCost(unit.shutdownCost() * size)
                .variableCostPerMwh(unit.variableCostPerMwh() * perMwh)
                .variableCostSteps(unit.variableCostSteps().stream()
                        .map(step -> new CostStep(step.fromMw() * mw, step.extraPerMwh() * perMwh))
                        .toList())
                .build();
    }
}
