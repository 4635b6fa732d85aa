package cems.model.internal.simulate;

import cems.model.Case;
import cems.model.Renewable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The hourly values that can be forecast. Hours are the whole case's. */
public interface Expectation {
    /** Those of a case. */
    static Expectation of(Case problem) {
        return new Expectation() {
            @Override
            public double demandMw(int bus, int hour) {
                return problem.demandMw(bus, hour);
            }

            @Override
            public double availableMw(int source, int hour) {
                return problem.renewables().get(source).availableMw(hour);
            }

            @Override
            public double minimumMw(int source, int hour) {
                return problem.renewables().get(source).minimumMw(hour);
            }

            @Override
            public double reserveMw(int hour) {
                return problem.reserveMw(hour);
            }
        };
    }

    double demandMw(int bus, int hour);

    double availableMw(int source, int hour);

    double minimumMw(int source, int hour);

    double reserveMw(int hour);

    /** Puts the values of some hours into a part of a case, which keeps its bids and its price of a shortfall. */
    default Case.Builder put(Case whole, Case.Builder part, int from, int end) {
        Function<IntToDoubleFunction, double[]> hourly =
                mw -> IntStream.range(from, end).mapToDouble(mw).toArray();
        List<Renewable> sources = new ArrayList<>();
        for (int index = 0; index < whole.renewables().size(); index++) {
            int place = index;
            Renewable source = whole.renewables().get(index);
            sources.add(new Renewable(
                            source.name(),
                            hourly.apply(hour -> availableMw(place, hour)),
                            hourly.apply(hour -> Math.min(minimumMw(place, hour), availableMw(place, hour))),
                            source.bidPerMwh())
                    .atBus(source.bus()));
        }
        return part.renewables(sources)
                .reserve(hourly.apply(this::reserveMw), whole.reserveShortfallPricePerMwh())
                .demand(IntStream.range(0, whole.buses())
                        .mapToObj(bus -> hourly.apply(hour -> demandMw(bus, hour)))
                        .toArray(double[][]::new));
    }
}
