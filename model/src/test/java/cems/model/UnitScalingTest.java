package cems.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Walks every number that a unit holds, so that a new one fails here until it is named for its unit and scaled. */
class UnitScalingTest {
    private static final double MW = 2;
    private static final double SIZE = 3;

    /** The first pattern that a number's path matches gives its factor. */
    private static final List<Map.Entry<String, Double>> FACTORS = List.of(
            Map.entry("(?i).*permmbtu.*|.*hours(off)?", 1.0),
            Map.entry(".*PerMwh", SIZE / MW),
            Map.entry(".*(Mw|MwPerHour|\\.mw)", MW),
            Map.entry(".*(Mmbtu|MmbtuPerHour|Ton|Lb|[cC]ost)", SIZE));

    private static final Unit EVERY_NUMBER_SET = Unit.builder("u", "gas")
            .minMw(10)
            .maxMw(100)
            .rampUpMwPerHour(20)
            .rampDownMwPerHour(30)
            .startupLimitMw(40)
            .shutdownLimitMw(50)
            .startupProfileMw(List.of(5.0))
            .emissionsPerMmbtu(new Emissions(1, 2, 3))
            .startTiers(List.of(new StartTier(0, 70, new Emissions(4, 5, 6), 80)))
            .coldStart(4, 1)
            .fuelCurve(FuelCurve.line(8, 60).then(55, 9))
            .fuelPricePerMmbtu(2)
            .startupFuelPricePerMmbtu(3)
            .shutdownCost(70)
            .variableCostPerMwh(4)
            .variableCostSteps(List.of(new CostStep(60, 7)))
            .initialState(new InitialState.On(3, 45))
            .build();

    @Test
    void everyNumberScalesAsItsNameSays() throws IllegalAccessException {
        Map<String, Double> before = new TreeMap<>();
        Map<String, Double> after = new TreeMap<>();
        collect("unit", EVERY_NUMBER_SET, before);
        collect("unit", EVERY_NUMBER_SET.scaled(MW, SIZE), after);
        before.forEach((path, value) -> {
            double factor = FACTORS.stream()
                    .filter(rule -> path.matches(rule.getKey()))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(path + " does not end in a known unit"))
                    .getValue();
            assertTrue(value != 0 && Double.isFinite(value), "give " + path + " a value in this test");
            assertEquals(value * factor, after.get(path), 1e-9, path);
        });
    }

    /** Adds up the numbers by their path. An empty list or optional counts as 0. */
    private static void collect(String path, Object value, Map<String, Double> sums) throws IllegalAccessException {
        if (value instanceof Number number) {
            sums.merge(path, number.doubleValue(), Double::sum);
        } else if (value instanceof OptionalDouble optional) {
            collect(path, optional.orElse(0), sums);
        } else if (value instanceof List<?> list) {
            for (Object item : list.isEmpty() ? List.of(0) : list) {
                collect(path, item, sums);
            }
        } else if (!(value instanceof String || value instanceof Boolean)) {
            for (Field field : value.getClass().getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    collect(path + "." + field.getName(), field.get(value), sums);
                }
            }
        }
    }
}
