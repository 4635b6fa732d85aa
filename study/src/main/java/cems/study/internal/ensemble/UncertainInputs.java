package cems.study.internal.ensemble;

import cems.ingest.BadInputException;
import cems.model.Case;
import cems.model.Unit;
import cems.study.Settings;
import cems.study.internal.settings.SolverKeys;
import cems.study.internal.settings.SweepKeys;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Draws a case's uncertain inputs. Each value follows from the seed, the draw's number and the name of its unit or plant
 * alone. So every bid, week and mix sees the same draw, and more draws leave the earlier ones as they were.
 */
public final class UncertainInputs {
    private final Case problem;
    private final Map<String, UnitIntervals> intervals;
    private final double fuelPriceSpread;
    private final long seed;

    /**
     * Reads the intervals beside the fleet files.
     *
     * @param settings the case's, with the ensemble's and the seed
     * @param fleet as it was read, before any mix made the case's units of it
     */
    public UncertainInputs(Case problem, List<Unit> fleet, Settings settings, Consumer<String> notices) {
        this.problem = problem;
        intervals = IntervalFiles.read(settings, fleet, notices);
        fuelPriceSpread = SweepKeys.FUEL_PRICE_SPREAD.get(settings);
        seed = SolverKeys.SEED.get(settings);
    }

    /**
     * The groups in which anything is uncertain. They are those of the fleet before any mix, so that each draw holds the
     * same group fixed in all of a study's cases.
     */
    public List<InputGroup> groups() {
        List<InputGroup> groups = Stream.of(InputGroup.values())
                .filter(group -> group == InputGroup.FUEL_PRICES
                        ? fuelPriceSpread > 0
                        : intervals.values().stream().anyMatch(unit -> unit.varies(group)))
                .toList();
        if (groups.isEmpty()) {
            throw new BadInputException("The ensemble has nothing to draw. Give --fuel-price-spread above 0.");
        }
        return groups;
    }

    /** The case with these groups of its inputs drawn. */
    public Case drawn(int number, List<InputGroup> groups) {
        Case.Builder drawn = problem.toBuilder();
        List<Unit> units = new ArrayList<>();
        for (int index = 0; index < problem.units().size(); index++) {
            Unit unit = fitted(problem.units().get(index), number, groups);
            if (groups.contains(InputGroup.FUEL_PRICES)) {
                int at = index;
                double factor = priceFactor(unit, number);
                double[] prices = new double[problem.hours()];
                Arrays.setAll(prices, hour -> factor * problem.fuelPricePerMmbtu(at, hour));
                drawn.fuelPrices(unit.id(), prices);
                Unit.Builder priced = unit.toBuilder();
                unit.startupFuelPricePerMmbtu().ifPresent(price -> priced.startupFuelPricePerMmbtu(factor * price));
                unit = priced.build();
            }
            units.add(unit);
        }
        return drawn.units(units).build();
    }

    /** A copy that a mix has made shares its model's draw, since it shares its estimates. */
    private Unit fitted(Unit unit, int number, List<InputGroup> groups) {
        String id = intervals.containsKey(unit.id()) ? unit.id() : unit.id().replaceFirst("(_copy\\d+)+$", "");
        UnitIntervals own = intervals.get(id);
        Unit drawn = unit;
        // A unit from a mix's own file may bear a retired unit's name.
        if (own != null && own.fitted().emissionsPerMmbtu().equals(unit.emissionsPerMmbtu())) {
            for (InputGroup group : groups) {
                drawn = own.varies(group) ? own.drawn(drawn, group, random(number, group, id)) : drawn;
            }
        }
        return drawn;
    }

    /** Lognormal, with a mean of 1 and the stated standard deviation. One plant pays one price for each fuel. */
    private double priceFactor(Unit unit, int number) {
        double variance = Math.log1p(fuelPriceSpread * fuelPriceSpread);
        String buyer = unit.id().replaceFirst("^(\\d+)_.*", "$1") + " " + unit.fuel();
        double deviate = random(number, InputGroup.FUEL_PRICES, buyer).nextGaussian();
        return Math.exp(Math.sqrt(variance) * deviate - variance / 2);
    }

    /** Java specifies this generator's numbers, so they are the same on every node. */
    private Random random(int number, InputGroup group, String name) {
        byte[] key = (seed + " " + number + " " + group + " " + name).getBytes(StandardCharsets.UTF_8);
        return new Random(UUID.nameUUIDFromBytes(key).getLeastSignificantBits());
    }
}
