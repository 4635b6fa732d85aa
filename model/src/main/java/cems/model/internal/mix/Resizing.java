package cems.model.internal.mix;

import cems.model.CostStep;
import cems.model.FuelCurve;
import cems.model.InitialState;
import cems.model.StartTier;
import cems.model.Unit;

/** Makes a unit larger or smaller. Its heat rate at each share of load, its rates and its times stay. */
final class Resizing {
    private Resizing() {}

    static Unit times(Unit unit, double factor) {
        FuelCurve curve = unit.fuelCurve();
        InitialState state = unit.initialState();
        if (state instanceof InitialState.On on && on.mw().isPresent()) {
            state = new InitialState.On(on.hours(), on.mw().getAsDouble() * factor);
        }
        return unit.toBuilder()
                .minMw(unit.minMw() * factor)
                .maxMw(unit.maxMw() * factor)
                .rampUpMwPerHour(unit.rampUpMwPerHour() * factor)
                .rampDownMwPerHour(unit.rampDownMwPerHour() * factor)
                .startupLimitMw(unit.startupLimitMw() * factor)
                .shutdownLimitMw(unit.shutdownLimitMw() * factor)
                .fuelCurve(new FuelCurve(
                        curve.noLoadMmbtuPerHour() * factor,
                        curve.segments().stream()
                                .map(part -> new FuelCurve.Segment(part.fromMw() * factor, part.mmbtuPerMwh()))
                                .toList()))
                .startupProfileMw(
                        unit.startupProfileMw().stream().map(mw -> mw * factor).toList())
                .startTiers(unit.startTiers().stream()
                        .map(tier -> new StartTier(
                                tier.afterHoursOff(),
                                tier.fuelMmbtu() * factor,
                                tier.emissions().times(factor),
                                tier.cost() * factor))
                        .toList())
                .variableCostSteps(unit.variableCostSteps().stream()
                        .map(step -> new CostStep(step.fromMw() * factor, step.extraPerMwh()))
                        .toList())
                .initialState(state)
                .build();
    }
}
