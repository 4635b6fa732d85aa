package cems.model;

/** Masses of the three pollutants, or their rates per MMBtu where a name says so. */
public record Emissions(double co2Ton, double so2Lb, double noxLb) {
    /** No emissions. */
    public static final Emissions NONE = new Emissions(0, 0, 0);

    /** One pollutant's amount. */
    public double of(Pollutant pollutant) {
        return switch (pollutant) {
            case CO2 -> co2Ton;
            case SO2 -> so2Lb;
            case NOX -> noxLb;
        };
    }

    /** The sum of both. */
    public Emissions plus(Emissions other) {
        return new Emissions(co2Ton + other.co2Ton, so2Lb + other.so2Lb, noxLb + other.noxLb);
    }

    /** Each amount multiplied. */
    public Emissions times(double factor) {
        return new Emissions(co2Ton * factor, so2Lb * factor, noxLb * factor);
    }
}
