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
        Sample sisters = new Sample();
        List<Draft> others = new ArrayList<>();
        for (Draft peer : byKind.getOrDefault(kind(borrower), List.of())) {
            double ratio = sizeRatio(peer, borrower);
            if (ratio <= FARTHEST_SIZE_RATIO && peer.get(parameter).source() == Source.FITTED) {
                others.add(peer);
                if (ratio <= SISTER_SIZE_RATIO
                        && peer.unit().facilityId() == borrower.unit().facilityId()) {
                    sisters.add(quantity.applyAsDouble(peer));
                }
            }
        }
        Sample lent = sisters;
        if (lent.isEmpty()) {
            others.sort(Comparator.comparingDouble(peer -> sizeRatio(peer, borrower)));
            lent = Sample.of(others.subList(0, Math.min(MOST_LENDERS, others.size())), quantity);
        }
        return lent.isEmpty() ? new Loan(otherwise, Source.DEFAULT) : new Loan(lent.median(), Source.BORROWED);
    }

    private static Map.Entry<UnitType, Fuel> kind(Draft draft) {
        return Map.entry(draft.unit().type(), draft.fuel());
    }

    private static double sizeRatio(Draft one, Draft other) {
        double ratio = one.maxMw() / other.maxMw();
        return Math.max(ratio, 1 / ratio);
    }
}
