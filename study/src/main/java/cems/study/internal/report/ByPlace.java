package cems.study.internal.report;

import cems.model.Case;
import cems.model.Hydro;
import cems.model.Network;
import cems.model.Prices;
import cems.model.Renewable;
import cems.model.Schedule;
import cems.model.ShadowPrice;
import cems.model.Storage;
import cems.model.Unit;
import java.util.List;
import java.util.function.Function;

/** A schedule's sums for each bus or corridor, and each hour. */
public record ByPlace(Case problem, Schedule schedule) {
    /** What units, renewables, hydro and storage put in, less what storage draws. */
    public double[][] generationMw() {
        double[][] mw = add(storageAndHydroMw(), problem.units(), Unit::bus, schedule::mw);
        return add(
                mw,
                problem.renewables(),
                Renewable::bus,
                (source, hour) ->
                        problem.renewables().get(source).availableMw(hour) - schedule.curtailedMw(source, hour));
    }

    public double[][] thermalMw() {
        return add(zeros(), problem.units(), Unit::bus, schedule::mw);
    }

    public double[][] storageAndHydroMw() {
        double[][] mw = add(zeros(), problem.hydro(), Hydro::bus, schedule::hydroMw);
        return add(
                mw,
                problem.storage(),
                Storage::bus,
                (plant, hour) -> schedule.dischargeMw(plant, hour) - schedule.chargeMw(plant, hour));
    }

    public double[][] curtailedMw() {
        return add(zeros(), problem.renewables(), Renewable::bus, schedule::curtailedMw);
    }

    /** The sum of the shadow prices of each corridor's limits, those after an outage included. */
    public double[][] shadowPrices(Prices prices) {
        Network network = problem.network().orElseThrow();
        double[][] perMwh = new double[network.corridors().size()][problem.hours()];
        for (int hour = 0; hour < problem.hours(); hour++) {
            for (ShadowPrice price : prices.network().get(hour).shadowPrices()) {
                perMwh[network.corridor(price.corridor())][hour] += price.perMwh();
            }
        }
        return perMwh;
    }

    private double[][] zeros() {
        return new double[problem.buses()][problem.hours()];
    }

    private <T> double[][] add(double[][] sums, List<T> resources, Function<T, String> bus, HourlyAmount mw) {
        for (int index = 0; index < resources.size(); index++) {
            double[] sum = sums[problem.bus(bus.apply(resources.get(index)))];
            for (int hour = 0; hour < sum.length; hour++) {
                sum[hour] += mw.at(index, hour);
            }
        }
        return sums;
    }
}
