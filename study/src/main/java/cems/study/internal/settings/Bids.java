package cems.study.internal.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The value of {@code --bids}: numbers and {@code FROM:TO:STEP} ranges between commas. Highest first, each once. */
final class Bids {
    private static final int MOST_IN_A_RANGE = 1000;
    private static final String FORM = "Write a list such as 0,-26,-75 or a range such as 0:-150:25";

    private Bids() {}

    static List<Double> parse(String text) {
        List<Double> bids = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            String[] parts = item.split(":", -1);
            switch (parts.length) {
                case 1 -> bids.add(number(item).doubleValue());
                case 3 -> bids.addAll(range(item, number(parts[0]), number(parts[1]), number(parts[2])));
                default -> throw new IllegalArgumentException("'" + item + "' is not FROM:TO:STEP. " + FORM);
            }
        }
        return bids.stream().distinct().sorted(Comparator.reverseOrder()).toList();
    }

    /** Both ends are bids, whether or not the steps land on the second. The step's sign does not matter. */
    private static List<Double> range(String item, BigDecimal from, BigDecimal to, BigDecimal step) {
        BigDecimal length = to.subtract(from).abs();
        if (step.signum() == 0 || length.compareTo(step.abs().multiply(BigDecimal.valueOf(MOST_IN_A_RANGE))) > 0) {
            throw new IllegalArgumentException(
                    "'" + item + "' takes more than " + MOST_IN_A_RANGE + " steps. Give a larger step");
        }
        List<Double> bids = new ArrayList<>();
        for (BigDecimal way = BigDecimal.ZERO; way.compareTo(length) < 0; way = way.add(step.abs())) {
            bids.add((to.compareTo(from) < 0 ? from.subtract(way) : from.add(way)).doubleValue());
        }
        bids.add(to.doubleValue());
        return bids;
    }

    private static BigDecimal number(String text) {
        try {
            // By way of a double, so that an absurd exponent cannot ask for a number of a billion digits.
            return BigDecimal.valueOf(new BigDecimal(text.strip().replace('\u2212', '-')).doubleValue());
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("'" + text + "' is not a number. " + FORM);
        }
    }
}
