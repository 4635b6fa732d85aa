package cems.calibrate.internal.estimate;

import cems.calibrate.Parameter;
import cems.calibrate.Source;
import cems.calibrate.internal.statistics.Sample;
import cems.ingest.Fuel;
import cems.ingest.UnitType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The units of a fleet as lenders to each other. Only a value fitted on the lender's own records is lent. */
public final class Peers {
    private static final int MOST_LENDERS = 7;

    /** A unit of the same plant within this ratio of size is most likely built to the same design. */
    private static final double SISTER_SIZE_RATIO = 1.25;

    private static final double FARTHEST_SIZE_RATIO = 4;

    /** A value from peers, or a built-in one where there are none. */
    record Loan(double value, Source source) {}

    private final Map<Map.Entry<UnitType, Fuel>, List<Draft>> byKind = new HashMap<>();

    /** Groups a fleet after the first round. */
    public Peers(List<Draft> drafts) {
        for (Draft draft : drafts) {
            byKind.computeIfAbsent(kind(draft), kind -> new ArrayList<>()).add(draft);
        }
    }

    /** The median of a quantity over the borrower's sister units, or else over those nearest to it in size. */
    Loan lend(Draft borrower, Parameter parameter, ToDoubleFunction<Draft> quantity, double otherwise) {
        Predicate<Draft> lends = peer -> peer.get(parameter).source() == Source.FITTED;
        List<Draft> lenders = sisters(borrower).stream().filter(lends).toList();
        Sample lent = Sample.of(lenders.isEmpty() ? nearest(borrower, lends) : lenders, quantity);
        return lent.isEmpty() ? new Loan(otherwise, Source.DEFAULT) : new Loan(lent.median(), Source.BORROWED);
    }

    /** The other units of its kind and size at its plant. */
    List<Draft> sisters(Draft borrower) {
        return byKind.getOrDefault(kind(borrower), List.of()).stream()
                .filter(peer -> isSister(peer, borrower) && !peer.equals(borrower))
                .toList();
    }

    /** The units of its kind that are nearest to it in size and pass a test, but for its sisters. */
    List<Draft> nearest(Draft borrower, Predicate<Draft> test) {
        return byKind.getOrDefault(kind(borrower), List.of()).stream()
                .filter(peer -> sizeRatio(peer, borrower) <= FARTHEST_SIZE_RATIO
                        && !isSister(peer, borrower)
                        && test.test(peer))
                .sorted(Comparator.comparingDouble(peer -> sizeRatio(peer, borrower)))
                .limit(MOST_LENDERS)
                .toList();
    }

    private static boolean isSister(Draft one, Draft other) {
        return one.unit().facilityId() == other.unit().facilityId() && sizeRatio(one, other) <= SISTER_SIZE_RATIO;
    }

    private static Map.Entry<UnitType, Fuel> kind(Draft draft) {
        return Map.entry(draft.unit().type(), draft.fuel());
    }

    private static double sizeRatio(Draft one, Draft other) {
        double ratio = one.maxMw() / other.maxMw();
        return Math.max(ratio, 1 / ratio);
    }
}
