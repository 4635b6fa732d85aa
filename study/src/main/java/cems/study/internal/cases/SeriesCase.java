package cems.study.internal.cases;

import cems.ingest.BadInputException;
import cems.ingest.Series;
import cems.model.Case;
import cems.model.Renewable;
import cems.model.ReserveRule;
import cems.study.Settings;
import cems.study.internal.settings.CaseKeys;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The part of a case that comes from its series: demand, the sources that can be curtailed, hydro and reserve. */
record SeriesCase(Settings settings, Series series) {
    static SeriesCase read(Settings settings, Settings given, List<Path> forecasts, Consumer<String> notices) {
        return new SeriesCase(
                settings,
                Series.read(
                        CaseKeys.SERIES.all(settings),
                        CaseKeys.seriesOptions(settings, given)
                                .withForecasts(forecasts)
                                .withNotices(notices)));
    }

    /** Requires the reserve that the settings ask for, if any. */
    static void addReserve(
            Case.Builder problem, Settings settings, double[] givenMw, double[] demandMw, double[] windMw) {
        ReserveRule rule =
                new ReserveRule(CaseKeys.RESERVE_DEMAND_SHARE.get(settings), CaseKeys.RESERVE_WIND_SHARE.get(settings));
        if (CaseKeys.RESERVE.isGiven(settings) || rule.demandShare() > 0 || rule.windShare() > 0) {
            problem.reserve(
                    rule.requirementMw(givenMw, demandMw, windMw),
                    CaseKeys.RESERVE_SHORTFALL_PRICE
                            .find(settings)
                            .orElse(ReserveRule.shortfallPrice(CaseKeys.UNSERVED_PRICE.get(settings))));
        }
    }

    Case.Builder begin(Consumer<String> notices) {
        Case.Builder problem = Case.builder(series.start(), series.demandMw());
        double[] windMw = new RenewablesFile(settings, series).addTo(problem, notices);
        CaseKeys.RENEWABLE.pairs(settings).forEach((column, bid) -> problem.renewable(source(column, bid)));
        double[] givenMw = CaseKeys.RESERVE.find(settings).map(series::column).orElse(new double[series.hours()]);
        double[] demandMw = CaseKeys.RESERVE_DEMAND_SHARE.get(settings) > 0 ? series.totalDemandMw() : givenMw;
        addReserve(problem, settings, givenMw, demandMw, windMw);
        return problem.hydro(HydroFile.read(settings, series, notices));
    }

    /** Refuses a column that is taken from demand already. */
    static void requireNotMustTake(Settings settings, String column) {
        if (CaseKeys.MUST_TAKE.all(settings).stream().map(SeriesCase::name).anyMatch(name(column)::equalsIgnoreCase)) {
            throw new BadInputException(column
                    + " is in --must-take and is a renewable or an inflow too, and would count twice. Keep one.");
        }
    }

    static double[] times(double factor, double[] mw) {
        return Arrays.stream(mw).map(each -> each * factor).toArray();
    }

    private Renewable source(String column, double bid) {
        requireNotMustTake(settings, column);
        if (name(column).equalsIgnoreCase(Renewable.WIND)) {
            throw new BadInputException(
                    "--renewable " + column + " names the wind itself. Give its bid with --wind-bid.");
        }
        return new Renewable(name(column), series.column(column), bid);
    }

    private static String name(String column) {
        return column.strip().replaceFirst("(?i)_mw$", "");
    }
}
