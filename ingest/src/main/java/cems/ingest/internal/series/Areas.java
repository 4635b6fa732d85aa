package cems.ingest.internal.series;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The standard time of EIA-930's large areas, and of those that report without daylight saving. */
final class Areas {
    private static final Map<Integer, List<String>> BY_OFFSET = Map.of(
            -5, List.of("ISNE", "NE", "NYIS", "NY", "PJM", "MIDA", "CAR", "FLA", "MISO"),
            -6, List.of("ERCO", "TEX", "SWPP", "CENT"),
            -7, List.of("AZPS", "SRP", "TEPC", "WALC", "DEAA", "GRIF", "GRMA", "HGMA"),
            -8, List.of("CISO", "CAL", "BPAT"));

    private Areas() {}

    static Optional<ZoneOffset> standardOffset(String code) {
        return BY_OFFSET.entrySet().stream()
                .filter(zone -> zone.getValue().contains(code.toUpperCase(Locale.ROOT)))
                .map(zone -> ZoneOffset.ofHours(zone.getKey()))
                .findFirst();
    }
}
