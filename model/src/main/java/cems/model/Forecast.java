package cems.model;

import cems.model.internal.simulate.Expectation;
import cems.model.internal.simulate.SyntheticErrors;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What an operator expects a day ahead of demand, of the curtailable sources and of the reserve requirement. All else, such
 * as outages, fuel prices and inflows, is known. Immutable.
 */
public final class Forecast {
    /** One that is always right. */
    public static final Forecast PERFECT = new Forecast(UnaryOperator.identity());

    private final UnaryOperator<Case> expectation;

    private Forecast(UnaryOperator<Case> expectation) {
        this.expectation = expectation;
    }

    /** The demand, sources and reserve of a case with the same hours, buses and sources as the actual one. */
    public static Forecast of(Case expected) {
        return new Forecast(actual -> {
            Require.that(
                    expected.hours() == actual.hours() && expected.time(0).equals(actual.time(0)),
                    "the forecast has " + expected.hours() + " hours from " + expected.time(0) + ", but the case has "
                            + actual.hours() + " from " + actual.time(0));
            Require.that(
                    expected.buses() == actual.buses() && ids(expected).equals(ids(actual)),
                    "the forecast has other buses or sources than the case");
            return Expectation.of(expected)
                    .put(actual, actual.toBuilder(), 0, actual.hours())
                    .build();
        });
    }

    /**
     * This forecast with synthetic errors. Each hour's value is multiplied by 1 + size x z, or by 0 if that is less,
     * where z is a standard normal AR(1) process. Demand has one process, and so have all sources of one name.
     *
     * @param demandError the size for demand, such as 0.03
     * @param sourceError the size for the curtailable sources, such as 0.2
     * @param persistence the correlation of z between one hour and the next, from 0 to 1
     */
    public Forecast withSyntheticErrors(double demandError, double sourceError, double persistence, long seed) {
        Require.amount("the size of the demand forecast's error", demandError);
        Require.amount("the size of the wind forecast's error", sourceError);
        Require.that(
                persistence >= 0 && persistence <= 1,
                "the errors' persistence is " + Require.text(persistence) + ", but must be from 0 to 1");
        return new Forecast(actual -> new SyntheticErrors(expected(actual), demandError, sourceError, persistence, seed)
                .put(actual, actual.toBuilder(), 0, actual.hours())
                .build());
    }

    /** The case as it is expected: the actual one, with this forecast's hourly values. */
    public Case expected(Case actual) {
        return expectation.apply(actual);
    }

    private static List<String> ids(Case problem) {
        return problem.renewables().stream().map(Renewable::id).toList();
    }
}
