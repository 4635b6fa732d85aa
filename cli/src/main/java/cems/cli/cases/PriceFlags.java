package cems.cli.cases;

import cems.model.Case;
import cems.model.Pollutant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The prices and caps of a whole case, as a mixin. */
public final class PriceFlags {
    private static final double PAPER_UNSERVED_PRICE = 1000;

    @Option(
            names = "--unserved-price",
            paramLabel = "PRICE",
            converter = Amount.class,
            description = "$/MWh of demand not met; inf forbids it. Default: 1000, or inf with --pglib.")
    private @Nullable Double unservedPrice;

    @Option(
            names = "--spill-price",
            paramLabel = "PRICE",
            converter = Amount.class,
            description = "Allow thermal output to be thrown away, at so many $/MWh.")
    private @Nullable Double spillPrice;

    @Option(
            names = "--co2-price",
            paramLabel = "PRICE",
            converter = Amount.class,
            description = "$/short ton. Default: 0.")
    private double co2Price;

    @Option(names = "--so2-price", paramLabel = "PRICE", converter = Amount.class, description = "$/lb. Default: 0.")
    private double so2Price;

    @Option(names = "--nox-price", paramLabel = "PRICE", converter = Amount.class, description = "$/lb. Default: 0.")
    private double noxPrice;

    @Option(
            names = "--co2-cap",
            paramLabel = "TONS",
            converter = Amount.class,
            description = "The most CO2 over all hours, starts included.")
    private double co2Cap = Double.POSITIVE_INFINITY;

    @Option(names = "--so2-cap", paramLabel = "LB", converter = Amount.class, description = "The same for SO2.")
    private double so2Cap = Double.POSITIVE_INFINITY;

    @Option(names = "--nox-cap", paramLabel = "LB", converter = Amount.class, description = "The same for NOx.")
    private double noxCap = Double.POSITIVE_INFINITY;

    /** Sets them on a case. */
    public void applyTo(Case.Builder problem) {
        problem.emissionPrice(Pollutant.CO2, co2Price)
                .emissionPrice(Pollutant.SO2, so2Price)
                .emissionPrice(Pollutant.NOX, noxPrice)
                .emissionCap(Pollutant.CO2, co2Cap)
                .emissionCap(Pollutant.SO2, so2Cap)
                .emissionCap(Pollutant.NOX, noxCap);
        if (unservedPrice != null) {
            problem.unservedPrice(unservedPrice);
        }
        if (spillPrice != null) {
            problem.spillPrice(spillPrice);
        }
    }

    /** C_pns of a case that is not read from pglib-uc. */
    public double unservedPrice() {
        return unservedPrice == null ? PAPER_UNSERVED_PRICE : unservedPrice;
    }
}
