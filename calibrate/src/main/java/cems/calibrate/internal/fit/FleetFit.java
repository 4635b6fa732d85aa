package cems.calibrate.internal.fit;

import cems.calibrate.CalibrationOptions;
import cems.calibrate.Exclusion;
import cems.calibrate.FleetCalibration;
import cems.calibrate.OutputBasis;
import cems.calibrate.UnitCalibration;
import cems.calibrate.Warning;
import cems.calibrate.internal.audit.Auditor;
import cems.calibrate.internal.audit.PeerNorms;
import cems.calibrate.internal.audit.RecordsAudit;
import cems.calibrate.internal.estimate.Draft;
import cems.calibrate.internal.estimate.Estimator;
import cems.calibrate.internal.estimate.Peers;
import cems.calibrate.internal.hours.Records;
import cems.calibrate.internal.hours.Screening;
import cems.calibrate.internal.hours.Timeline;
import cems.calibrate.internal.net.NetRatios;
import cems.calibrate.internal.net.SurveyedKind;
import cems.ingest.DateRange;
import cems.ingest.MonitoredUnit;
import cems.ingest.Store;
import cems.ingest.UnitHistory;
import cems.ingest.UnitType;
import cems.ingest.internal.output.Threads;
import cems.model.Pollutant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Calibrates in two rounds: each unit from its own hours, in parallel, and then the gaps from its peers. */
public final class FleetFit {
    /** About 100 MB of hours stay in memory for the reports. The rest are read again when they are asked for. */
    private static final long MOST_HOURS_KEPT = 3_600_000;

    private final Store store;
    private final DateRange period;
    private final CalibrationOptions options;
    private final List<Estimator> estimators;
    private final AtomicLong hoursKept = new AtomicLong();

    /** Prepares a fit on these days. */
    public FleetFit(Store store, DateRange period, CalibrationOptions options) {
        this.store = store;
        this.period = period;
        this.options = options;
        this.estimators = Estimator.all(options);
    }

    /** Every unit ends up calibrated or excluded. */
    public FleetCalibration run(List<MonitoredUnit> units) {
        List<UnitFit.Fitted> fitted = new ArrayList<>();
        List<Exclusion> excluded = new ArrayList<>();
        Optional<NetRatios> net =
                options.net() ? Optional.of(new NetRatios(store, units, period, options.threads())) : Optional.empty();
        for (UnitFit fit : Threads.compute(units, options.threads(), unit -> fit(unit, net))) {
            if (fit instanceof UnitFit.Fitted unit) {
                fitted.add(unit);
            } else if (fit instanceof UnitFit.Excluded unit) {
                excluded.add(unit.exclusion());
            }
        }
        Peers peers = new Peers(fitted.stream().map(UnitFit.Fitted::draft).toList());
        for (Estimator estimator : estimators) {
            fitted.forEach(unit -> estimator.complete(unit.draft(), peers));
        }
        return new FleetCalibration(audited(fitted), excluded);
    }

    private static List<UnitCalibration> audited(List<UnitFit.Fitted> fitted) {
        List<CalibratedUnit> units = fitted.stream().map(CalibratedUnit::of).toList();
        Function<CalibratedUnit, List<String>> kind =
                each -> List.of(each.unit().fuel(), each.unit().type());
        Map<List<String>, PeerNorms> norms = units.stream()
                .collect(
                        Collectors.groupingBy(kind, Collectors.collectingAndThen(Collectors.toList(), PeerNorms::new)));
        List<UnitCalibration> audited = new ArrayList<>();
        for (int i = 0; i < units.size(); i++) {
            PeerNorms peers = Objects.requireNonNull(norms.get(kind.apply(units.get(i))));
            audited.add(units.get(i).auditedBy(new Auditor(fitted.get(i).totals(), peers)));
        }
        return audited;
    }

    private UnitFit fit(MonitoredUnit listed, Optional<NetRatios> net) {
        MonitoredUnit unit = SurveyedKind.complete(listed, store);
        UnitHistory history = store.history(unit.id(), period);
        Screening screening = screen(unit, history, net);
        Records records = screening.records();
        double grossMwh = screening.reportedMwh();
        double co2Ton = records.total(Pollutant.CO2);
        if (screening.range().isEmpty()) {
            return new UnitFit.Excluded(new Exclusion(
                    unit.id(), unit.facilityName(), reason(history, records, grossMwh), grossMwh, co2Ton));
        }
        FuelMix mix = FuelMix.of(records);
        Draft draft = new Draft(unit, mix.mainFuel(unit.fuel()));
        mix.inspect(draft);
        if (!unit.equals(listed)) {
            draft.warn(
                    Warning.Kind.UNKNOWN_ATTRIBUTES,
                    "No facility file describes it, so its type and fuel come from the crosswalk, which may be of another year.");
        }
        Mendings.report(screening, draft);
        double heatRate =
                new Oddities(history, records, draft).inspect(screening.range().get());
        OutputBasis basis = OutputScale.choose(draft, heatRate, options.addSteam(), net.map(each -> each.of(unit)));
        Timeline timeline = label(screening, basis.scale());
        estimators.forEach(estimator -> estimator.fit(timeline, draft));
        Supplier<Timeline> hours = hoursKept.addAndGet(records.size()) <= MOST_HOURS_KEPT
                ? () -> timeline
                : () -> label(screen(unit, store.history(unit.id(), period), net), basis.scale());
        return new UnitFit.Fitted(draft, timeline.starts(), hours, new RecordsAudit(timeline), basis, grossMwh, co2Ton);
    }

    private Screening screen(MonitoredUnit unit, UnitHistory history, Optional<NetRatios> net) {
        // The paper's rules know nothing of steam turbines, but a plant's ratio assumes one basis.
        boolean plain = options.rules() == CalibrationOptions.Rules.PAPER && net.isEmpty();
        UnitType type = plain && unit.type() == UnitType.COMBINED_CYCLE ? UnitType.STEAM : unit.type();
        return Screening.of(history, type, net.flatMap(each -> each.steamBasis(unit)));
    }

    private static Timeline label(Screening screening, double scale) {
        if (scale != 1) {
            screening.records().scaleOutput(scale);
        }
        return new Timeline(screening.records(), screening.range().orElseThrow().times(scale));
    }

    private static Exclusion.Reason reason(UnitHistory history, Records records, double grossMwh) {
        boolean heat = records.totalHeat() > 0;
        if (grossMwh > 0) {
            return heat ? Exclusion.Reason.TOO_FEW_HOURS : Exclusion.Reason.NO_HEAT_INPUT;
        } else if (records.firedHours() == 0) {
            return heat ? Exclusion.Reason.NO_OPERATING_TIME : Exclusion.Reason.NEVER_RAN;
        }
        return Oddities.reportsSteam(history) ? Exclusion.Reason.STEAM_ONLY : Exclusion.Reason.NO_OUTPUT;
    }
}
