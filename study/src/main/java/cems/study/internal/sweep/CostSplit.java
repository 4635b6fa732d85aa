package cems.study.internal.sweep;

import cems.model.CostPart;
import cems.study.internal.ensemble.EffectKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a bid's effect on cost is made of, so that a reader can tell fuel from learned amounts and from penalties. */
final class CostSplit {
    private static final List<CostPart> PARTS = Stream.of(CostPart.values())
            .filter(part -> part != CostPart.CURTAILMENT)
            .toList();

    /** The parts' keys in a summary. */
    static final List<String> KEYS = PARTS.stream().map(CostSplit::key).toList();

    private CostSplit() {}

    /** Between the best schedules found. Empty unless at least two parts change. */
    static String inWords(BidResult row, BidResult reference) {
        List<String> changes = new ArrayList<>();
        for (CostPart part : PARTS) {
            double change = row.number(key(part)) - reference.number(key(part));
            if (Math.abs(change) >= 0.5) {
                changes.add(Phrases.change(EffectKind.COST, change) + " for " + words(part));
            }
        }
        return changes.size() < 2 ? "" : "The change in cost is made of " + Phrases.list(changes) + ".";
    }

    static String key(CostPart part) {
        return part.name().toLowerCase(Locale.ROOT) + "_cost";
    }

    private static String words(CostPart part) {
        return switch (part) {
            case FUEL -> "running fuel";
            case STARTUP_FUEL -> "start-up fuel";
            case VARIABLE -> "other variable costs";
            case EMISSIONS -> "priced emissions";
            case UNSERVED -> "unserved demand";
            case RESERVE_SHORTFALL -> "short reserve";
            case SPILL -> "surplus output";
            case CURTAILMENT -> "curtailment";
            case STARTUP -> "other start-up costs";
            case OVERFLOW -> "flows beyond their limits";
            case SHUTDOWN -> "stops";
        };
    }
}
