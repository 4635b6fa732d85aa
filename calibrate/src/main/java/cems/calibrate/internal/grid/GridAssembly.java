package cems.calibrate.internal.grid;

import cems.calibrate.Behaviour;
import cems.calibrate.FleetCalibration;
import cems.calibrate.FleetMember;
import cems.calibrate.GridCase;
import cems.calibrate.LearningOptions;
import cems.calibrate.Source;
import cems.calibrate.UnitCalibration;
import cems.calibrate.internal.behaviour.Habits;
import cems.ingest.BadInputException;
import cems.ingest.DateRange;
import cems.ingest.Fuel;
import cems.ingest.MonitoredUnit;
import cems.ingest.Plant;
import cems.ingest.PlantTables;
import cems.ingest.SeriesOptions;
import cems.ingest.Store;
import cems.model.Case;
import cems.model.Renewable;
import cems.model.Schedule;
import cems.model.Unit;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tech.tablesaw.api.Table;

/** The steps from a store to a grid's case. Whatever can be refused is read before the long work of learning. */
public final class GridAssembly {
    /** Wind above this share of the fleet's capacity would change a what-if. */
    private static final double NOTABLE_WIND_SHARE = 0.01;

    private final Store store;
    private final PlantTables tables;
    private final GridRequest request;
    private final DateRange days;
    private final List<String> told = new ArrayList<>();
    private final Consumer<String> notices;

    public GridAssembly(Store store, GridRequest request, Consumer<String> listener) {
        this.store = store;
        this.tables = store.plantTables();
        this.request = request;
        this.days = request.days();
        this.notices = listener.andThen(told::add);
    }

    public GridCase build() {
        GridUnits units = new GridUnits(store, request, notices);
        DateRange learning = units.learningDays(notices);
        GivenSeries series = series(store.standardOffset(units.inCase()));
        Optional<Siting> siting = request.network()
                .map(network -> new Siting(network, new UnitSites(network, tables, units.inCase()), series, notices));
        FleetCalibration fleet = units.calibrate(learning);
        Table leftOut = units.leftOut(fleet, notices);
        List<MonitoredUnit> monitored = fleet.fleet().stream()
                .map(unit -> store.unit(unit.id(), days).orElseThrow())
                .toList();
        DeliveredPrices prices = new DeliveredPrices(tables, fleet.fleet(), monitored, units.covering(learning));
        prices.tell(notices);
        LearningOptions options = request.learning().withDays(learning);
        Behaviour behaviour = Habits.learn(
                store,
                fleet.units().stream()
                        .map(unit -> member(unit, prices, learning))
                        .toList(),
                days,
                series.prices().isEmpty() ? options : options.withPrices(series.prices()),
                prices::layOn,
                notices);
        Case learned = behaviour.problem();
        double[] fleetMw = IntStream.range(0, learned.hours())
                .mapToDouble(learned::demandMw)
                .toArray();
        Table plants = plants(units, behaviour);
        tellGaps(fleet, plants, series);
        Optional<Reconciliation> reconciliation = series.reconcile(fleetMw);
        List<String> findings = new ArrayList<>();
        reconciliation.ifPresent(each -> findings.add(each.explain(notices)));
        series.coalMw().ifPresent(mw -> findings.add(compareCoal(mw, behaviour)));
        Case plain = withRenewables(learned, series.renewables());
        return new BuiltGrid(
                names(),
                siting.map(each -> each.place(plain, plants)).orElse(plain),
                learning,
                store.standardOffset(monitored),
                fleet,
                behaviour,
                series,
                plants,
                leftOut,
                prices.sources(),
                reconciliation.map(Reconciliation::table),
                List.copyOf(findings),
                List.copyOf(told));
    }

    private int hours() {
        return 24 * Math.toIntExact(ChronoUnit.DAYS.between(days.from(), days.to()) + 1);
    }

    private GivenSeries series(Optional<ZoneOffset> clock) {
        GivenSeries series = new GivenSeries(days.from().atStartOfDay(), hours(), notices);
        if (!request.series().isEmpty()) {
            SeriesOptions options = request.seriesOptions().withRecordsOffset(clock.orElse(null));
            series.read(request.series(), options, request.bids(), request.mustTake());
        } else if (!request.bids().isEmpty() || !request.mustTake().isEmpty()) {
            throw new BadInputException("--renewable and --must-take name columns of a series. Give it with --series.");
        }
        return series;
    }

    /** The unit's standing price, which a later solve pays outside the case's days, is their mean. */
    private FleetMember member(UnitCalibration unit, DeliveredPrices prices, DateRange learning) {
        double mean = Arrays.stream(prices.hourly(unit.unit().id(), days.from().atStartOfDay(), hours()))
                .average()
                .orElseThrow();
        return new FleetMember(
                unit.unit().toBuilder().fuelPricePerMmbtu(thousandths(mean)).build(),
                unit.plant(),
                unit.outputScale(),
                Optional.of(learning));
    }

    private static double thousandths(double value) {
        return Math.round(1000 * value) / 1000.0;
    }

    private static Case withRenewables(Case learned, List<Renewable> sources) {
        double[] demandMw = IntStream.range(0, learned.hours())
                .mapToDouble(hour -> thousandths(learned.demandMw(hour)
                        + sources.stream()
                                .mapToDouble(source -> source.availableMw(hour))
                                .sum()))
                .toArray();
        return learned.toBuilder()
                .demand(new double[][] {demandMw})
                .renewables(sources)
                .build();
    }

    private Table plants(GridUnits units, Behaviour behaviour) {
        List<Unit> fleet = behaviour.problem().units();
        Schedule recorded = behaviour.recorded();
        List<String> ids = fleet.stream().map(Unit::id).toList();
        List<PlantAccount.UnitShare> shares = new ArrayList<>();
        for (MonitoredUnit unit : units.inCase()) {
            int index = ids.indexOf(unit.id());
            shares.add(new PlantAccount.UnitShare(
                    unit,
                    index >= 0,
                    index < 0 ? 0 : fleet.get(index).maxMw(),
                    units.grossMwh(unit.id()),
                    index < 0
                            ? 0
                            : IntStream.range(0, hours())
                                    .mapToDouble(hour -> recorded.mw(index, hour))
                                    .sum()));
        }
        return new PlantAccount(store, days.from().getYear())
                .table(Set.copyOf(request.authorities()), shares, YearMonth.from(days.to()));
    }

    private void tellGaps(FleetCalibration fleet, Table plants, GivenSeries series) {
        if (fleet.units().stream().noneMatch(unit -> unit.outputBasis().source() == Source.FITTED)) {
            notices.accept(
                    "Every unit's net output is by a built-in factor. For each plant's own, ingest EIA-923, eGRID or a"
                            + " table of net generation for the year learned from.");
        }
        double windMw = plants.doubleColumn("wind_mw").sum();
        if (series.renewables().stream().noneMatch(source -> source.name().equals(Renewable.WIND))
                && windMw > NOTABLE_WIND_SHARE * plants.doubleColumn("fleet_mw").sum()) {
            notices.accept(String.format(
                    Locale.ROOT,
                    "The authority has %,.0f MW of wind, but no series gives its output. It stays as it was, and no bid or"
                            + " scale can act on it. Add it with --series.",
                    windMw));
        }
    }

    private String compareCoal(double[] givenMw, Behaviour behaviour) {
        List<Unit> fleet = behaviour.problem().units();
        Schedule recorded = behaviour.recorded();
        int[] hours = IntStream.range(0, givenMw.length)
                .filter(hour -> !Double.isNaN(givenMw[hour]))
                .toArray();
        double fleetMwh = IntStream.range(0, fleet.size())
                .filter(unit -> fleet.get(unit).fuel().equals(Fuel.COAL.label()))
                .mapToDouble(unit -> Arrays.stream(hours)
                        .mapToDouble(hour -> recorded.mw(unit, hour))
                        .sum())
                .sum();
        return String.format(
                Locale.ROOT,
                "The fleet's coal units made %,.0f GWh net, and the series gives %,.0f GWh for coal.",
                fleetMwh / 1000,
                Arrays.stream(hours).mapToDouble(hour -> givenMw[hour]).sum() / 1000);
    }

    private Map<String, String> names() {
        Map<String, String> names = new LinkedHashMap<>();
        for (String code : request.authorities()) {
            names.put(
                    code,
                    tables.plants(days.from().getYear()).values().stream()
                            .filter(plant -> plant.authority().equals(code)
                                    && !plant.authorityName().isEmpty())
                            .map(Plant::authorityName)
                            .findFirst()
                            .orElse(code));
        }
        return Collections.unmodifiableMap(names);
    }
}
