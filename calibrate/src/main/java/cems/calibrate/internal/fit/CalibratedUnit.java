package cems.calibrate.internal.fit;

import cems.calibrate.Estimate;
import cems.calibrate.FitAudit;
import cems.calibrate.LabelledHours;
import cems.calibrate.OutputBasis;
import cems.calibrate.Parameter;
import cems.calibrate.Start;
import cems.calibrate.UnitCalibration;
import cems.calibrate.Warning;
import cems.calibrate.internal.audit.Auditor;
import cems.calibrate.internal.estimate.Digits;
import cems.calibrate.internal.estimate.Draft;
import cems.calibrate.internal.fleet.FuelPricing;
import cems.calibrate.internal.fleet.OverrideRow;
import cems.model.Emissions;
import cems.model.FuelCurve;
import cems.model.Unit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** A finished draft. Its values are rounded once, here, so that every file and page shows the same ones. */
public record CalibratedUnit(
        Unit unit,
        String plant,
        Map<Parameter, Estimate> estimates,
        List<Warning> warnings,
        List<Start> starts,
        Supplier<? extends LabelledHours> hoursSource,
        OutputBasis outputBasis,
        double fuelLineCorrelation,
        double grossMwh,
        double co2Ton,
        FitAudit audit,
        Optional<Auditor> auditor)
        implements UnitCalibration {
    private static final int DIGITS = 5;
    private static final FitAudit NO_AUDIT = new FitAudit(List.of(), Map.of());

    @Override
    public Estimate estimate(Parameter parameter) {
        return Objects.requireNonNull(estimates.get(parameter));
    }

    @Override
    public LabelledHours hours() {
        return hoursSource.get();
    }

    @Override
    public double outputScale() {
        return outputBasis.scale();
    }

    /** A calibration with a user's values in place of its own. */
    public static UnitCalibration overridden(UnitCalibration fitted, OverrideRow row) {
        Map<Parameter, Estimate> estimates = new EnumMap<>(Parameter.class);
        for (Parameter parameter : Parameter.values()) {
            estimates.put(parameter, row.estimate(parameter).orElse(fitted.estimate(parameter)));
        }
        CalibratedUnit changed = new CalibratedUnit(
                row.applyTo(fitted.unit()),
                fitted.plant(),
                estimates,
                fitted.warnings(),
                fitted.starts(),
                fitted::hours,
                fitted.outputBasis(),
                row.estimate(Parameter.MARGINAL_FUEL)
                                .or(() -> row.estimate(Parameter.NO_LOAD_FUEL))
                                .isPresent()
                        ? Double.NaN
                        : fitted.fuelLineCorrelation(),
                fitted.grossMwh(),
                fitted.co2Ton(),
                NO_AUDIT,
                Optional.empty());
        return fitted instanceof CalibratedUnit ours
                ? ours.auditor.map(changed::auditedBy).orElse(changed)
                : changed;
    }

    /** The unit with its audit, whose warnings replace those of any earlier one. */
    CalibratedUnit auditedBy(Auditor by) {
        List<Warning> all = new ArrayList<>(warnings);
        all.removeIf(
                each -> each.kind() == Warning.Kind.FAR_FROM_RECORDS || each.kind() == Warning.Kind.FAR_FROM_PEERS);
        FitAudit found = by.audit(this, all);
        return new CalibratedUnit(
                unit,
                plant,
                estimates,
                List.copyOf(all),
                starts,
                hoursSource,
                outputBasis,
                fuelLineCorrelation,
                grossMwh,
                co2Ton,
                found,
                Optional.of(by));
    }

    static CalibratedUnit of(UnitFit.Fitted fit) {
        Draft draft = fit.draft();
        Map<Parameter, Estimate> estimates = new EnumMap<>(Parameter.class);
        for (Parameter parameter : Parameter.values()) {
            Estimate exact = draft.get(parameter);
            double value = parameter == Parameter.RAMP_UP || parameter == Parameter.RAMP_DOWN
                    ? roundRamp(exact.value(), draft)
                    : round(exact.value());
            estimates.put(
                    parameter,
                    new Estimate(value, exact.source(), exact.count(), round(exact.low()), round(exact.high())));
        }
        Unit unit = unit(
                draft,
                parameter -> Objects.requireNonNull(estimates.get(parameter)).value());
        return new CalibratedUnit(
                unit,
                draft.unit().facilityName(),
                estimates,
                draft.warnings(),
                fit.starts(),
                fit.hours(),
                fit.basis(),
                draft.get(Parameter.NO_LOAD_FUEL).hasInterval() ? round(draft.fuelLineCorrelation()) : Double.NaN,
                fit.grossMwh(),
                fit.co2Ton(),
                NO_AUDIT,
                Optional.empty());
    }

    private static Unit unit(Draft draft, ToDoubleFunction<Parameter> value) {
        FuelCurve curve = FuelCurve.line(
                value.applyAsDouble(Parameter.MARGINAL_FUEL), value.applyAsDouble(Parameter.NO_LOAD_FUEL));
        for (FuelCurve.Segment segment : draft.steeperSegments()) {
            curve = curve.then(round(segment.fromMw()), round(segment.mmbtuPerMwh()));
        }
        Unit.Builder unit = Unit.builder(draft.unit().id(), draft.fuel().label())
                .type(draft.unit().type().label())
                .minMw(value.applyAsDouble(Parameter.QMIN))
                .maxMw(value.applyAsDouble(Parameter.QMAX))
                .fuelCurve(curve)
                .fuelPricePerMmbtu(FuelPricing.builtIn(draft.fuel().label()).orElseThrow())
                .emissionsPerMmbtu(emissions(value, Parameter.CO2_RATE, Parameter.SO2_RATE, Parameter.NOX_RATE))
                .rampUpMwPerHour(value.applyAsDouble(Parameter.RAMP_UP))
                .rampDownMwPerHour(value.applyAsDouble(Parameter.RAMP_DOWN))
                .minDownHours((int) value.applyAsDouble(Parameter.MIN_DOWN))
                .minUpHours((int) value.applyAsDouble(Parameter.MIN_UP))
                .startupProfileMw(
                        draft.profileMw().stream().map(CalibratedUnit::round).toList())
                .hotStart(
                        value.applyAsDouble(Parameter.STARTUP_FUEL),
                        emissions(value, Parameter.STARTUP_CO2, Parameter.STARTUP_SO2, Parameter.STARTUP_NOX));
        if (value.applyAsDouble(Parameter.COLD_AFTER) > 0) {
            unit.coldStart((int) value.applyAsDouble(Parameter.COLD_AFTER), value.applyAsDouble(Parameter.COLD_EXTRA));
        }
        return unit.build();
    }

    private static Emissions emissions(ToDoubleFunction<Parameter> value, Parameter co2, Parameter so2, Parameter nox) {
        return new Emissions(value.applyAsDouble(co2), value.applyAsDouble(so2), value.applyAsDouble(nox));
    }

    /** A ramp that spans the range must still do so after rounding. */
    private static double roundRamp(double mwPerHour, Draft draft) {
        double minMw = draft.value(Parameter.QMIN);
        double maxMw = draft.value(Parameter.QMAX);
        return mwPerHour == maxMw - minMw ? Digits.round(round(maxMw) - round(minMw), 2 * DIGITS) : round(mwPerHour);
    }

    private static double round(double value) {
        return Digits.round(value, DIGITS);
    }
}
