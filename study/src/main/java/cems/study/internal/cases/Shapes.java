package cems.study.internal.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Sorts hourly series into groups that are multiples of each other, so that each group takes one column of a file. */
final class Shapes {
    private final List<double[]> sums = new ArrayList<>();

    /** Adds a series, and returns its group: an array that holds the sum of all that are added to it. */
    double[] add(double[] mw) {
        double[] sum = sums.stream().filter(each -> alike(each, mw)).findFirst().orElseGet(() -> {
            sums.add(new double[mw.length]);
            return sums.get(sums.size() - 1);
        });
        Arrays.setAll(sum, hour -> sum[hour] + mw[hour]);
        return sum;
    }

    int count() {
        return sums.size();
    }

    /** The part that a series has in its group, once all are added. */
    static double share(double[] mw, double[] sum) {
        double all = Arrays.stream(sum).sum();
        return all == 0 ? 1 : Arrays.stream(mw).sum() / all;
    }

    private static boolean alike(double[] sum, double[] mw) {
        double share = share(mw, sum);
        return share > 0
                && IntStream.range(0, mw.length)
                        .allMatch(hour -> Math.abs(share * sum[hour] - mw[hour]) <= 1e-12 * Math.abs(mw[hour]));
    }
}
