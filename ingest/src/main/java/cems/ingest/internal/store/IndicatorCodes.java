package cems.ingest.internal.store;

import cems.ingest.Indicator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Gives each text of a measure indicator a one-byte code for the length of a run. Code 0 is a blank. */
public final class IndicatorCodes {
    /** The most distinct texts that a run can hold. */
    public static final int LIMIT = 256;

    /** EPA's spellings, in the order of {@link Indicator}. */
    public static final List<String> USUAL =
            List.of("", "Measured", "Calculated", "Substitute", "Measured and Substitute", "LME", "Other");

    private static final List<Indicator> MEANINGS = List.of(Indicator.values());

    private final List<String> texts = new ArrayList<>(USUAL);

    /** The code of a text, or -1 if there is no room for another. The usual ones match in any letter case. */
    public int code(String text) {
        int usual = usualCode(text);
        return usual >= 0 ? usual : unusualCode(text);
    }

    private synchronized int unusualCode(String text) {
        if (texts.size() < LIMIT && !texts.contains(text)) {
            texts.add(text);
        }
        return texts.indexOf(text);
    }

    /** The texts so far, by code. */
    public synchronized List<String> texts() {
        return List.copyOf(texts);
    }

    static Indicator meaning(String text) {
        int usual = usualCode(text);
        if (usual >= 0) {
            return MEANINGS.get(usual);
        }
        return text.toLowerCase(Locale.ROOT).contains("substitut") ? Indicator.SUBSTITUTE : Indicator.OTHER;
    }

    private static int usualCode(String text) {
        for (int code = 0; code < USUAL.size(); code++) {
            if (USUAL.get(code).equalsIgnoreCase(text)) {
                return code;
            }
        }
        return -1;
    }
}
