package cems.cli.backcast;

import cems.calibrate.internal.backcast.Member;
import cems.cli.cases.Amount;
import cems.cli.cases.FleetFlags;
import cems.cli.cases.PriceFlags;
import cems.cli.cases.ReserveFlags;
import cems.cli.input.TableFlags;
import cems.ingest.BadInputException;
import cems.model.Case;
import cems.model.Unit;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the user knows of the fleet, its prices and its reserve. It holds in the learning hours as in the scored ones. */
final class MarketFlags {
    @Mixin
    private final FleetFlags fleet = new FleetFlags();

    @Mixin
    private final PriceFlags prices = new PriceFlags();

    @Option(
            names = "--reserve-demand-share",
            paramLabel = "SHARE",
            converter = Amount.class,
            description = "Hold this share of the fleet's output as spinning reserve, such as 0.03.")
    private double reserveShare;

    @Mixin
    private final TableFlags tables = new TableFlags();

    private List<Unit> units = List.of();

    List<Path> files() {
        return fleet.files();
    }

    List<Member> fleet(Consumer<String> notices) {
        if (fleet.isEmpty()) {
            throw new BadInputException("A backcast needs --fleet FILE. 'cems calibrate --out DIR' writes one.");
        }
        ReserveFlags.requireShare(reserveShare);
        units = fleet.read(tables.options(), notices);
        return Member.read(fleet.fleetFiles(), units, tables.options());
    }

    /** Its files may also name those units of the fleet that the case leaves out. */
    Case layOn(Case bare, Consumer<String> notices) {
        Case.Builder problem =
                fleet.withCalendars(bare.toBuilder().units(units).build(), bare.units(), tables.options(), notices);
        prices.applyTo(problem);
        if (reserveShare > 0) {
            double[] requiredMw = IntStream.range(0, bare.hours())
                    .mapToDouble(hour -> reserveShare * bare.demandMw(hour))
                    .toArray();
            problem.reserve(requiredMw, ReserveFlags.defaultShortfallPrice(prices.unservedPrice()));
        }
        return problem.build();
    }
}
