package cems.study.internal.report;

import cems.model.Case;
import cems.model.Renewable;
import cems.model.Schedule;
import cems.study.internal.page.Axis;
import cems.study.internal.page.Palette;
import cems.study.internal.page.Plot;
import cems.study.internal.page.Trace;
import cems.study.internal.page.Trace.Mark;
import cems.study.internal.page.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A schedule's output by fuel and source, stacked up to demand, with curtailment above it. */
final class GenerationStack {
    /** More renewables than this, as a benchmark's dozens of plants, make one layer beside the wind. */
    private static final int NAMED_SOURCES = 5;

    private record Layer(Mark mark, String name, String colour, Values mw) {}

    private final Case problem;
    private final List<Layer> layers = new ArrayList<>();

    GenerationStack(Case problem, Schedule schedule, List<FuelGroup> fuels, Palette palette) {
        this.problem = problem;
        for (FuelGroup fuel : fuels) {
            int[] units = fuel.units().stream().mapToInt(Integer::intValue).toArray();
            area(fuel.fuel(), fuel.colour(), units.length, (unit, hour) -> schedule.mw(units[unit], hour));
        }
        int sources = problem.renewables().size();
        HourlyAmount taken = (source, hour) ->
                problem.renewables().get(source).availableMw(hour) - schedule.curtailedMw(source, hour);
        List<String> names = problem.renewables().stream().map(Renewable::name).toList();
        boolean few = Set.copyOf(names).size() <= NAMED_SOURCES;
        String rest = names.contains(Renewable.WIND) ? "other renewables" : "renewables";
        IntStream.range(0, sources)
                .boxed()
                .collect(Collectors.groupingBy(
                        source -> few || names.get(source).equals(Renewable.WIND) ? names.get(source) : rest,
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((name, same) -> area(
                        name,
                        name.equals("renewables") ? Palette.GREEN : palette.fuel(name),
                        same.size(),
                        (at, hour) -> taken.at(same.get(at), hour)));
        area("hydro", palette.fuel("hydro"), problem.hydro().size(), schedule::hydroMw);
        int plants = problem.storage().size();
        area("storage discharge", Palette.SKY, plants, schedule::dischargeMw);
        area("storage charge", Palette.PINK, plants, (plant, hour) -> -schedule.chargeMw(plant, hour));
        area("spilled", Palette.GREY, 1, (only, hour) -> -schedule.spilledMw(hour));
        area("unserved", Palette.RED, 1, (only, hour) -> schedule.unservedMw(hour));
        area("curtailed", Palette.PALE_GREEN, sources, schedule::curtailedMw);
        layers.add(new Layer(Mark.LINE, "demand", Palette.INK, Values.of(problem.hours(), problem::demandMw)));
    }

    Plot hourly(Axis hours) {
        return plot("generation", "Generation by fuel", hours, mw -> mw);
    }

    Plot daily() {
        return plot("daily-generation", "Daily generation by fuel", Axis.days(problem.time(0)), Values::dailyMeans);
    }

    private Plot plot(String id, String title, Axis time, UnaryOperator<Values> step) {
        Plot plot = new Plot(id, title, time, Axis.of("Output (MW)").column("mw")).height(400);
        for (Layer layer : layers) {
            plot.add(Trace.of(
                    layer.mark(),
                    layer.name(),
                    layer.colour(),
                    step.apply(layer.mw()).digits(6)));
        }
        return plot;
    }

    private void area(String name, String colour, int members, HourlyAmount output) {
        double[] mw = new double[problem.hours()];
        for (int member = 0; member < members; member++) {
            for (int hour = 0; hour < mw.length; hour++) {
                mw[hour] += output.at(member, hour);
            }
        }
        Values values = Values.of(mw).thousandths();
        if (values.any()) {
            layers.add(new Layer(Mark.AREA, name, colour, values));
        }
    }
}
