package cems.ingest.internal.series;

import cems.ingest.internal.series.SeriesQuantity.Kind;

/** Finds values that stand far apart from the week around them, as a slipped digit or a meter's fault does. */
final class Spikes {
    private static final int REACH_HOURS = 84;
    private static final int FEWEST_NEIGHBOURS = 11;
    private static final int COMPANY = 3;
    private static final double RATIO = 5;

    private Spikes() {}

    /** Wind may fall to nothing, so only demand can spike downwards. Other columns could be anything. */
    static boolean isSpike(Kind kind, double[] values, int hour) {
        if (kind == Kind.OTHER || Double.isNaN(values[hour])) {
            return false;
        }
        int neighbours = 0;
        int comparable = 0;
        int last = Math.min(values.length - 1, hour + REACH_HOURS);
        for (int i = Math.max(0, hour - REACH_HOURS); i <= last && comparable < COMPANY; i++) {
            if (i != hour && values[i] > 0) {
                neighbours++;
                boolean tooLow = kind == Kind.DEMAND && values[hour] * RATIO < values[i];
                comparable += tooLow || values[hour] > RATIO * values[i] ? 0 : 1;
            }
        }
        return comparable < COMPANY && neighbours >= FEWEST_NEIGHBOURS;
    }
}
