package cems.cli.cases;

import cems.cli.input.SeriesFlags;
import cems.cli.input.TableFlags;
import cems.ingest.BadInputException;
import cems.ingest.Series;
import cems.ingest.TableOptions;
import cems.model.Case;
import cems.model.Unit;
import cems.study.internal.exchange.PglibReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** CASE: all flags that state a case, as a mixin. It includes {@link TableFlags}. */
public final class CaseFlags {
    /** What can be added to a pglib-uc case, which has no fuels, emissions or dates. */
    private static final Set<String> WITH_PGLIB = Set.of(
            "--pglib",
            "--wind-bid",
            "--unserved-price",
            "--spill-price",
            "--reserve-shortfall-price",
            "--storage",
            "--outages",
            "--date-order",
            "--decimal",
            "--encoding",
            "--sheet");

    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private final FleetFlags fleet = new FleetFlags();

    @Mixin
    private final SeriesFlags series = new SeriesFlags();

    @Option(names = "--pglib", paramLabel = "FILE", description = "A pglib-uc case, in place of --fleet and --series.")
    private @Nullable Path pglib;

    @Mixin
    private final RenewableFlags renewables = new RenewableFlags();

    @Mixin
    private final PriceFlags prices = new PriceFlags();

    @Mixin
    private final ReserveFlags reserve = new ReserveFlags();

    @Option(
            names = "--storage",
            paramLabel = "FILE",
            description = "Batteries and pumped storage: storage, power_mw, energy_mwh, efficiency.")
    private @Nullable Path storage;

    @Mixin
    private final TableFlags tables = new TableFlags();

    /** The case that these words of a command line state. */
    public static CaseFlags parse(String... words) {
        return Flags.parse(new CaseFlags(), words);
    }

    /** Reads the files and makes the case. */
    public Case load(Consumer<String> notices) throws IOException {
        return load(UnaryOperator.identity(), notices);
    }

    /** The same, with the fleet changed by {@code mix} before outages and hourly fuel prices are laid on it. */
    public Case load(UnaryOperator<List<Unit>> mix, Consumer<String> notices) throws IOException {
        Case base = pglib == null ? fromTables(notices) : fromPglib(pglib, notices);
        Case.Builder problem = fleet.withCalendars(base, mix.apply(base.units()), tableOptions(), notices);
        prices.applyTo(problem);
        if (storage != null) {
            problem.storage(StorageFile.read(storage, tableOptions(), notices));
        }
        return problem.build();
    }

    /** Whether the case is a pglib-uc file, in which no source is the wind. */
    public boolean isPglib() {
        return pglib != null;
    }

    /** Every file that the case is read from. */
    public List<Path> files() {
        return Stream.of(
                        fleet.files().stream(),
                        series.files().stream(),
                        Stream.ofNullable(pglib),
                        Stream.ofNullable(storage))
                .flatMap(Function.identity())
                .toList();
    }

    /** Fails if writing these files would replace one that the case is read from. */
    public void refuseToReplace(List<Path> outputs) throws IOException {
        for (Path output : outputs) {
            for (Path input : files()) {
                if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(input, output)) {
                    throw new BadInputException(
                            "The output would replace the input " + input + ". Choose another --out.");
                }
            }
        }
    }

    /** The units of one more fleet file, at this case's fuel prices. */
    public List<Unit> readFleet(Path file, Consumer<String> notices) {
        return fleet.readAnother(file, tableOptions(), notices);
    }

    public TableOptions tableOptions() {
        return tables.options();
    }

    private Case fromTables(Consumer<String> notices) {
        if (fleet.isEmpty() || series.files().isEmpty()) {
            throw new BadInputException("A case needs --fleet FILE and --series FILE, or else --pglib FILE.");
        }
        List<Unit> units = fleet.read(tableOptions(), notices);
        Series hours = series.read(tableOptions(), notices);
        Case.Builder problem = Case.builder(hours.start(), hours.demandMw()).units(units);
        double[] windMw = renewables.addTo(problem, hours, series.mustTake());
        reserve.addTo(problem, hours, windMw, prices.unservedPrice());
        return problem.build();
    }

    private Case fromPglib(Path file, Consumer<String> notices) throws IOException {
        for (OptionSpec option : Objects.requireNonNull(spec).options()) {
            if (!option.originalStringValues().isEmpty() && !WITH_PGLIB.contains(option.longestName())) {
                throw new BadInputException(
                        option.longestName() + " does not go with --pglib, whose file states its own"
                                + " units, costs and hours. Leave one of them out.");
            }
        }
        Case read = PglibReader.read(file, notices);
        Case.Builder problem = read.toBuilder();
        read.renewables().forEach(source -> problem.renewable(source.withBid(renewables.windBid())));
        reserve.priceShortfall(problem, read);
        return problem.build();
    }
}
