package cems.study.internal.cases;

import cems.calibrate.FleetCalendars;
import cems.calibrate.FleetFile;
import cems.ingest.BadInputException;
import cems.model.Case;
import cems.model.Pollutant;
import cems.model.Unit;
import cems.study.Settings;
import cems.study.internal.settings.CaseKeys;
import cems.study.internal.settings.Key;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the case that settings state: loose tables, a case folder under them, or another tool's case. */
public final class CaseReader {
    /** The key of a case's caveat, under {@code [about]} and in a result's summary. */
    public static final String CAVEAT = "caveat";

    private final Settings given;
    private final Settings settings;
    private final Optional<CaseFolder> folder;
    private final Optional<ForeignCase> foreign;

    /** Finds out what the settings name, and reads no more than a {@code case.toml}. Those of no case are left alone. */
    public CaseReader(Settings all) throws IOException {
        given = all.only("CASE");
        Optional<Path> path = CaseKeys.CASE.find(given);
        if (path.isPresent() && CaseKeys.PGLIB.isGiven(given)) {
            throw new BadInputException("--case and --pglib each name a whole case. Leave one of them out.");
        }
        folder = path.isPresent() ? CaseFolder.at(path.get()) : Optional.empty();
        settings = folder.map(CaseFolder::settings).orElse(Settings.NONE).overriddenBy(given);
        foreign = path.isPresent() && folder.isEmpty()
                ? Optional.of(new ForeignCase(CaseFormat.of(path.get()), path.get(), "--case"))
                : CaseKeys.PGLIB.find(settings).map(file -> new ForeignCase(new PglibFormat(), file, "--pglib"));
    }

    private CaseReader(CaseReader whole, String[] leftOut) {
        given = whole.given.without(leftOut);
        settings = whole.settings.without(leftOut);
        folder = whole.folder;
        foreign = whole.foreign;
    }

    /** The reader of the same case without these keys, be they the folder's or given. */
    public CaseReader without(String... keys) {
        return new CaseReader(this, keys);
    }

    /** The case's settings: the folder's, under those that were given. */
    public Settings settings() {
        return settings;
    }

    /** The folder's title, or nothing. */
    public String title() {
        return folder.map(CaseFolder::title).orElse("");
    }

    /** The folder's table {@code [about]}, or nothing. */
    public Map<String, String> about() {
        return folder.map(CaseFolder::about).orElse(Map.of());
    }

    /** What the folder asks every reader of its results to bear in mind, such as that its load is synthetic. */
    public Optional<String> caveat() {
        return Optional.ofNullable(about().get(CAVEAT)).filter(text -> !text.isBlank());
    }

    /** Every file that the case is read from. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>();
        folder.ifPresent(each -> files.add(each.toml()));
        foreign.ifPresent(each -> files.addAll(each.format().files(each.path(), settings.tableOptions())));
        CaseFolder.TABLES.forEach(table -> files.addAll(table.all(settings)));
        return files;
    }

    /** Whether the wind's bid is that of every source, as in pglib-uc, where no source is the wind. */
    public boolean everySourceIsWind() {
        return foreign.map(ForeignCase::everySourceIsWind).orElseGet(() -> RenewablesFile.allAreWind(settings));
    }

    public Case read(Consumer<String> notices) throws IOException {
        return read(UnaryOperator.identity(), notices);
    }

    /** The case with its fleet changed by {@code mix}, before outages, fuel prices and history are laid on it. */
    public Case read(UnaryOperator<List<Unit>> mix, Consumer<String> notices) throws IOException {
        Case read;
        if (foreign.isPresent()) {
            read = completed(foreign.get().read(settings, notices), mix, notices);
        } else if (CaseKeys.FLEET.isGiven(settings) && CaseKeys.SERIES.isGiven(settings)) {
            read = ofTables(List.of(), mix, notices);
        } else {
            throw new BadInputException(
                    folder.isPresent()
                            ? "The folder of " + folder.get().toml() + " needs a fleet.csv and a series.csv."
                            : "A case needs --case DIR, or --fleet FILE and --series FILE, or else --pglib FILE.");
        }
        IdleSettings.tell(given, settings, read, notices);
        return read;
    }

    /** The same case with each column of its series that these files forecast taken from them. */
    public Case readForecast(List<Path> forecasts, Consumer<String> notices) {
        if (foreign.isPresent()) {
            throw new BadInputException(foreign.get().path() + " has no table of series that " + forecasts.get(0)
                    + " could forecast. Give --forecast a case of the same kind, or first make a case folder with"
                    + " 'cems export --to case'.");
        }
        return ofTables(forecasts, UnaryOperator.identity(), notices);
    }

    private Case ofTables(List<Path> forecasts, UnaryOperator<List<Unit>> mix, Consumer<String> notices) {
        List<Unit> units = units(notices);
        SeriesCase hourly = SeriesCase.read(settings, given, forecasts, notices);
        Case plain = completed(hourly.begin(notices).units(units).build(), mix, notices);
        return new NetworkCase(settings, notices).read(plain, hourly.series());
    }

    /** The same case with the series that then happened, if it is another tool's that holds forecasts and actuals. */
    public Optional<Case> readActuals(Consumer<String> notices) {
        return foreign.flatMap(each -> each.readActuals(settings, notices))
                .map(base -> completed(base, UnaryOperator.identity(), notice -> {}));
    }

    private Case completed(Case base, UnaryOperator<List<Unit>> mix, Consumer<String> notices) {
        List<Unit> mixed = mix.apply(base.units());
        Case.Builder problem =
                withCalendars(base.toBuilder().units(mixed).build(), base.units(), sizes(base.units(), mixed), notices);
        CaseKeys.STORAGE
                .find(settings)
                .ifPresent(file -> problem.storage(StorageFile.read(file, settings.tableOptions(), notices)));
        return priced(problem).build();
    }

    /** The fleet's units, at their standing fuel prices. */
    public List<Unit> units(Consumer<String> notices) {
        return fleet(CaseKeys.FLEET.all(settings), notices);
    }

    /** One more fleet file, read beside the fleet so that a price for a fuel which only the fleet burns is no slip. */
    public List<Unit> readFleet(Path file, Consumer<String> notices) {
        List<Unit> all = fleet(
                Stream.concat(CaseKeys.FLEET.all(settings).stream(), Stream.of(file))
                        .toList(),
                notices);
        return all.subList(
                CaseKeys.FLEET.isGiven(settings) ? units(notice -> {}).size() : 0, all.size());
    }

    /**
     * Lays outages, fuel prices, history, prices, caps and the reserve's share of demand on a case whose units and demand
     * come from elsewhere. The files may also name the other units of {@code fleet}.
     */
    public Case layOn(Case bare, List<Unit> fleet, Consumer<String> notices) {
        Case.Builder problem = withCalendars(bare, fleet, Map.of(), notices);
        double[] demandMw =
                IntStream.range(0, bare.hours()).mapToDouble(bare::demandMw).toArray();
        double[] none = new double[bare.hours()];
        SeriesCase.addReserve(problem, settings.without(CaseKeys.RESERVE.key()), none, demandMw, none);
        return priced(problem).build();
    }

    SeriesCase series(Consumer<String> notices) {
        return SeriesCase.read(settings, given, List.of(), notices);
    }

    private List<Unit> fleet(List<Path> files, Consumer<String> notices) {
        return FleetFile.read(files, settings.tableOptions(), CaseKeys.FUEL_PRICE.pairs(settings), notices);
    }

    private Case.Builder withCalendars(
            Case bare, List<Unit> fleet, Map<String, Double> sizes, Consumer<String> notices) {
        Optional<HistoryFile> history = CaseKeys.HISTORY
                .find(settings)
                .map(file -> new HistoryFile(file, bare.time(0), settings.tableOptions(), notices));
        FleetCalendars calendars = new FleetCalendars(
                Stream.concat(fleet.stream(), replacedFleet().stream()).toList(),
                history.map(HistoryFile::units).orElse(Set.of()),
                settings.tableOptions(),
                notices);
        // A flag wins over the folder, whereas a file of prices wins over a flag beside it.
        Set<String> fixed = isFolders(CaseKeys.FUEL_PRICES)
                ? CaseKeys.FUEL_PRICE.pairs(given).keySet()
                : Set.of();
        Case priced = CaseKeys.FUEL_PRICES
                .find(settings)
                .map(file -> calendars.withFuelPrices(bare, file, fixed))
                .orElse(bare);
        boolean own = isFolders(CaseKeys.OUTAGES);
        Case limited = CaseKeys.OUTAGES
                .find(settings)
                .map(file -> calendars.withOutages(priced, file, own, own ? sizes : Map.of()))
                .orElse(priced);
        return history.map(file -> file.applyTo(limited, sizes, notices)).orElse(limited).toBuilder();
    }

    /** By id, the factor by which a mix has resized a unit. */
    private static Map<String, Double> sizes(List<Unit> fleet, List<Unit> mixed) {
        Map<String, Double> before = new HashMap<>();
        fleet.forEach(unit -> before.put(unit.id(), unit.maxMw()));
        Map<String, Double> sizes = new HashMap<>();
        for (Unit unit : mixed) {
            double maxMw = before.getOrDefault(unit.id(), 0.0);
            sizes.put(unit.id(), maxMw > 0 && unit.maxMw() > 0 ? unit.maxMw() / maxMw : 1);
        }
        return sizes;
    }

    /** The folder's own units where a flag takes their place, since its other files still name them. */
    private List<Unit> replacedFleet() {
        Settings own = folder.map(CaseFolder::settings).orElse(Settings.NONE);
        return CaseKeys.FLEET.isGiven(given) && CaseKeys.FLEET.isGiven(own)
                ? FleetFile.read(
                        CaseKeys.FLEET.all(own), own.tableOptions(), CaseKeys.FUEL_PRICE.pairs(own), notice -> {})
                : List.of();
    }

    private boolean isFolders(Key<Path> table) {
        return !table.isGiven(given);
    }

    private Case.Builder priced(Case.Builder problem) {
        for (Pollutant pollutant : Pollutant.values()) {
            problem.emissionPrice(pollutant, CaseKeys.price(pollutant).get(settings));
            CaseKeys.cap(pollutant).find(settings).ifPresent(cap -> problem.emissionCap(pollutant, cap));
        }
        if (CaseKeys.UNSERVED_PRICE.isGiven(settings)) {
            problem.unservedPrice(CaseKeys.UNSERVED_PRICE.get(settings));
        }
        CaseKeys.SPILL_PRICE.find(settings).ifPresent(problem::spillPrice);
        return problem;
    }
}
