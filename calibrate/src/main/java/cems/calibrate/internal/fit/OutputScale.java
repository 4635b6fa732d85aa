package cems.calibrate.internal.fit;

import cems.calibrate.OutputBasis;
import cems.calibrate.Source;
import cems.calibrate.Warning;
import cems.calibrate.internal.estimate.Digits;
import cems.calibrate.internal.estimate.Draft;
import cems.calibrate.internal.estimate.FuelFactors;
import cems.calibrate.internal.hours.TurbineAlone;
import cems.calibrate.internal.net.NetRatio;
import cems.ingest.UnitType;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/** Chooses the factor on a unit's reported MW: its plant's own ratio, or else built-in ones for steam and own use. */
final class OutputScale {
    /** A steam turbine adds about half again to its gas turbines' output. */
    private static final double STEAM_SCALE = 1.5;

    private static final double BEST_CYCLE_MMBTU_PER_MWH = 7;
    private static final int DIGITS = 4;

    private OutputScale() {}

    /** The ratio is present if output is to be net. */
    static OutputBasis choose(Draft draft, double heatRate, boolean addSteam, Optional<NetRatio> net) {
        boolean lacksSteam = draft.unit().type() == UnitType.COMBINED_CYCLE && heatRate > TurbineAlone.MMBTU_PER_MWH;
        double steamScale = lacksSteam ? Math.min(STEAM_SCALE, heatRate / BEST_CYCLE_MMBTU_PER_MWH) : 1;
        OptionalDouble own = net.map(NetRatio::value).orElse(OptionalDouble.empty());
        if (lacksSteam) {
            String remedy = own.isEmpty()
                    ? (addSteam ? "Its output is multiplied by " : "--add-steam multiplies its output by ")
                    : own.getAsDouble() > 1
                            ? "Its plant's net generation multiplies its output by "
                            : "But its plant's net generation shows none, so its fuel may make steam for others. Its output is multiplied by ";
            draft.warn(
                    Warning.Kind.MISSING_STEAM_TURBINE,
                    "At " + Digits.text(heatRate)
                            + " MMBtu/MWh near full load, this combined cycle seems to leave out its steam turbine. "
                            + remedy + Digits.text(own.orElse(steamScale)) + ".");
        }
        if (own.isPresent()) {
            String why = net.orElseThrow().explanation();
            return new OutputBasis(
                    Digits.round(own.getAsDouble(), DIGITS), Source.FITTED, "The plant's own ratio. " + why);
        }
        double scale = 1;
        StringJoiner why = new StringJoiner(" ");
        if (net.isPresent()) {
            scale = FuelFactors.netPerGross(draft.fuel());
            why.add("The fuel's usual ratio of " + scale + ".").add(net.get().explanation());
        }
        if (lacksSteam && addSteam) {
            scale *= steamScale;
            why.add("A factor of " + Digits.text(steamScale) + " adds the steam turbine.");
        }
        return new OutputBasis(Digits.round(scale, DIGITS), Source.DEFAULT, why.toString());
    }
}
