package cems.ingest.internal.series;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The standard time that most plants of each of EIA-930's areas keep. It is not always the time in which the area
 * reports: MISO reports in Eastern Standard Time.
 */
final class Areas {
    static final ZoneOffset ERCOT = ZoneOffset.ofHours(-6);

    private static final Map<Integer, String> BY_OFFSET = Map.of(
            -5,
            "NE NY MIDA CAR FLA ISNE NYIS PJM OVEC LGEE CPLE CPLW DUK SC SCEG YAD FMPP FPC FPL GVL HST JEA NSB SEC TAL TEC",
            -6,
            "TEX CENT MIDW TEN SE ERCO SWPP SPA MISO AECI EEI GLHB SIKE TVA SOCO AEC",
            -7,
            "SW AZPS SRP TEPC WALC DEAA GRIF GRMA HGMA EPE PNM PSCO WACM PACE IPCO NWMT WAUW GWA WWA",
            -8,
            "CAL CISO BANC IID LDWP TIDC NEVP BPAT AVA AVRN CHPD DOPD GCPD PACW PGE PSEI SCL TPWR");

    private Areas() {}

    static Optional<ZoneOffset> standardOffset(String code) {
        return BY_OFFSET.entrySet().stream()
                .filter(zone -> List.of(zone.getValue().split(" ", -1)).contains(code.toUpperCase(Locale.ROOT)))
                .map(zone -> ZoneOffset.ofHours(zone.getKey()))
                .findFirst();
    }
}
