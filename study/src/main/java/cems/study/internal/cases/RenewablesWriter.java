package cems.study.internal.cases;

import cems.model.Case;
import cems.model.Renewable;
import cems.study.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Writes a case's curtailable sources as columns of its series, and lists them if there is more than plain wind. */
final class RenewablesWriter {
    private RenewablesWriter() {}

    /** Returns the wind's bid, as a setting. */
    static Settings write(Path file, Case problem, SeriesColumns series) throws IOException {
        List<Renewable> sources = problem.renewables();
        List<Renewable> wind = sources.stream()
                .filter(source -> source.name().equals(Renewable.WIND))
                .toList();
        series.put(
                SeriesColumns.WIND,
                hour -> wind.stream()
                        .mapToDouble(each -> each.availableMw(hour))
                        .sum());
        // Where no source is the wind and all bid alike, as in pglib-uc, each counts as wind.
        boolean alike = sources.stream().map(Renewable::bidPerMwh).distinct().count() == 1;
        List<Renewable> bidders = wind.isEmpty() && alike ? sources : wind;
        double bid = bidders.isEmpty() ? 0 : bidders.get(0).bidPerMwh();
        Shapes shapes = new Shapes();
        List<double[]> groups = wind.stream()
                .map(source -> shapes.add(hourly(source::availableMw, problem)))
                .toList();
        List<List<?>> rows = new ArrayList<>();
        boolean plain = sources.equals(wind);
        for (Renewable source : sources) {
            double[] mw = hourly(source::availableMw, problem);
            double[] sum = wind.contains(source) ? groups.get(wind.indexOf(source)) : mw;
            double share = Shapes.share(mw, sum);
            double[] least = hourly(hour -> source.minimumMw(hour) / share, problem);
            boolean bound = Arrays.stream(least).anyMatch(each -> each > 0);
            plain &= !bound && source.bus().isEmpty();
            rows.add(List.of(
                    source.name(),
                    source.bus(),
                    wind.contains(source) && shapes.count() == 1 ? SeriesColumns.WIND : series.shared(source.id(), sum),
                    share == 1 ? "" : share,
                    bound ? series.shared(source.id() + "_min", least) : "",
                    bidders.contains(source) && source.bidPerMwh() == bid ? "" : source.bidPerMwh()));
        }
        OutageWriter.writeIfAny(
                file, List.of("source", "bus", "column", "share", "minimum_column", "bid"), plain ? List.of() : rows);
        return bid == 0 ? Settings.NONE : Settings.NONE.with("wind_bid", bid);
    }

    private static double[] hourly(IntToDoubleFunction mw, Case problem) {
        return IntStream.range(0, problem.hours()).mapToDouble(mw).toArray();
    }
}
