package cems.cli.backcast;

import cems.calibrate.internal.backcast.Ledger;
import cems.calibrate.internal.backcast.Quantity;
import cems.study.internal.page.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One measure of how far a method is from the monitors, in percent or points. Nearer to 0 is better. */
record Score(String column, String heading, boolean signed, ToDoubleFunction<Ledger> of) {
    static List<Score> all(Findings findings) {
        Ledger observed = findings.observed();
        String fuel = findings.leadingFuel();
        List<Score> scores = new ArrayList<>(List.of(
                error(observed, Quantity.CO2_TON, "co2"),
                new Score(
                        "share_error_points",
                        "Share of " + fuel + " (points)",
                        true,
                        ledger -> 100 * (ledger.share(fuel) - observed.share(fuel))),
                error(observed, Quantity.STARTS, "starts"),
                error(observed, Quantity.FUEL_MMBTU, "fuel"),
                error(observed, Quantity.SO2_LB, "so2"),
                error(observed, Quantity.NOX_LB, "nox")));
        scores.add(new Score(
                "hourly_co2_error_percent",
                "Hourly CO2 (%)",
                false,
                ledger -> 100 * ledger.hourlyError(observed, Quantity.CO2_TON)));
        scores.add(new Score(
                "misplaced_mwh_percent",
                "Misplaced MWh (%)",
                false,
                ledger -> 100 * ledger.misplacedAmongUnits(observed)));
        return scores;
    }

    private static Score error(Ledger observed, Quantity quantity, String key) {
        return new Score(
                key + "_error_percent",
                quantity.text() + " (%)",
                true,
                ledger -> 100 * ledger.error(observed, quantity));
    }

    double of(Findings.Method method) {
        return of.applyAsDouble(method.ledger());
    }

    String text(double value) {
        return signed ? Figures.signed(value, 1) : Figures.fixed(value, 1);
    }
}
