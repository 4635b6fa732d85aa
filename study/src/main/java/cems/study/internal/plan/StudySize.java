package cems.study.internal.plan;

import cems.study.internal.page.Figures;
import java.util.Optional;

/** How large a study may be. Its results are gathered in memory, and that must not fail after days of solving. */
public final class StudySize {
    private static final int MOST_RUNS = 100_000;

    /** What each run takes of the heap, and each row of {@code sweep.csv} with its part of the report. */
    private static final long BYTES_PER_RUN = 4_000;

    private static final long BYTES_PER_ROW = 20_000;

    private static final long BYTES_PER_DRAWN_ROW = 500;

    private StudySize() {}

    /** Why so many cases, each with so many bids and draws, are too many, if they are. */
    public static Optional<String> excess(long cases, int bids, int draws) {
        long runs = cases * (1 + draws);
        long neededMb = (runs * BYTES_PER_RUN + cases * bids * (BYTES_PER_ROW + draws * BYTES_PER_DRAWN_ROW)) >> 20;
        long heapMb = Runtime.getRuntime().maxMemory() >> 20;
        String size = Figures.count(runs, "run") + ", ";
        if (runs > MOST_RUNS) {
            return Optional.of(size + "and the limit is " + Figures.whole(MOST_RUNS));
        }
        return neededMb <= heapMb
                ? Optional.empty()
                : Optional.of(size + "whose results need more than Java's heap of " + heapMb
                        + " MB, which CEMS_JAVA_OPTS=-Xmx" + (neededMb / 1000 + 1) + "g raises");
    }
}
