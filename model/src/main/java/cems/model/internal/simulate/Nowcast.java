package cems.model.internal.simulate;

/**
 * What is known in one hour: its own actual values, and for later hours the forecast, moved by this hour's error. This is
 * the only way by which actual values reach a decision.
 */
record Nowcast(Expectation actual, Expectation forecast, int now) implements Expectation {
    @Override
    public double demandMw(int bus, int hour) {
        return moved(actual.demandMw(bus, now), forecast.demandMw(bus, now), forecast.demandMw(bus, hour), hour);
    }

    @Override
    public double availableMw(int source, int hour) {
        return Math.max(
                0,
                moved(
                        actual.availableMw(source, now),
                        forecast.availableMw(source, now),
                        forecast.availableMw(source, hour),
                        hour));
    }

    @Override
    public double minimumMw(int source, int hour) {
        return Math.max(
                0,
                moved(
                        actual.minimumMw(source, now),
                        forecast.minimumMw(source, now),
                        forecast.minimumMw(source, hour),
                        hour));
    }

    @Override
    public double reserveMw(int hour) {
        return hour == now ? actual.reserveMw(now) : forecast.reserveMw(hour);
    }

    /** A forecast of nothing, as of the sun at night, is not moved. */
    private double moved(double actualNow, double forecastNow, double forecastThen, int hour) {
        return hour == now ? actualNow : forecastThen == 0 ? 0 : forecastThen + (actualNow - forecastNow);
    }
}
