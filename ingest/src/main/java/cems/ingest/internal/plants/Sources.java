package cems.ingest.internal.plants;

import java.util.List;

/** The names under which the store keeps rows of plants and net generation. */
public final class Sources {
    static final String EIA_860 = "EIA-860";
    static final String EIA_923 = "EIA-923";
    static final String TABLE = "table";
    static final String EGRID = "eGRID";

    /** eGRID is last because it is made from EIA's forms. */
    private static final List<String> TRUSTED_FIRST = List.of(EIA_860, EIA_923, TABLE, EGRID);

    private Sources() {}

    /** Lower for the source that stands where two describe the same plant and year. */
    public static int rank(String source) {
        return TRUSTED_FIRST.indexOf(source);
    }
}
