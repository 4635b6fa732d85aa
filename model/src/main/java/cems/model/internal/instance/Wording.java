package cems.model.internal.instance;

import cems.model.Case;
import cems.model.Pollutant;
import java.util.List;
import java.util.Locale;

/** The phrases that explanations of infeasibility share. */
public final class Wording {
    private static final int MOST_LISTED = 8;

    private Wording() {}

    public static String hour(Case problem, int t) {
        return "hour " + (t + 1) + " (" + problem.time(t) + ")";
    }

    public static String amount(double value) {
        return String.format(Locale.ROOT, Math.abs(value) < 0.1 && value != 0 ? "%.4f" : "%.1f", value);
    }

    public static String mass(Pollutant pollutant, double value) {
        return amount(value) + (pollutant == Pollutant.CO2 ? " tons" : " lb");
    }

    public static String list(List<String> items) {
        String listed = String.join("; ", items.subList(0, Math.min(items.size(), MOST_LISTED)));
        return items.size() > MOST_LISTED ? listed + "; and " + (items.size() - MOST_LISTED) + " more" : listed;
    }
}
