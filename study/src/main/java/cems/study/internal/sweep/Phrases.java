package cems.study.internal.sweep;

import cems.model.Interval;
import cems.study.internal.ensemble.EffectKind;
import cems.study.internal.page.Figures;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Figures and lists as a finding words them. An interval is rounded outward, so that it still holds. */
final class Phrases {
    private static final int DIGITS = 3;

    /** Digits beyond these are a solver's rounding, and no reason to widen an interval. */
    private static final MathContext EXACT = new MathContext(5);

    private Phrases() {}

    /** Such as {@code 19,000}. */
    static String size(double value) {
        return digits(Math.abs(value), RoundingMode.HALF_EVEN);
    }

    /** Such as {@code +$141,000} or {@code -87,800 tons}. */
    static String change(EffectKind kind, double value) {
        return signed(kind, value, RoundingMode.HALF_EVEN) + (kind == EffectKind.COST ? "" : " " + kind.unit);
    }

    /** Such as {@code -223,000 to +70,300}. */
    static String range(EffectKind kind, Interval range) {
        return signed(kind, range.low(), RoundingMode.FLOOR) + " to "
                + signed(kind, range.high(), RoundingMode.CEILING);
    }

    /** Such as {@code a, b and c}, with semicolons if the items hold commas of their own. */
    static String list(List<String> items) {
        if (items.size() < 2) {
            return String.join("", items);
        }
        boolean nested = items.stream().anyMatch(item -> item.contains(", "));
        return String.join(nested ? "; " : ", ", items.subList(0, items.size() - 1))
                + (nested ? "; and " : " and ")
                + items.get(items.size() - 1);
    }

    static <T> String list(List<T> items, Function<T, String> words) {
        return list(items.stream().map(words).toList());
    }

    static String sentence(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1) + ".";
    }

    /** A paragraph of those sentences that are not empty. */
    static String paragraph(String... sentences) {
        return Stream.of(sentences).filter(each -> !each.isEmpty()).collect(Collectors.joining(" "));
    }

    private static String signed(EffectKind kind, double value, RoundingMode mode) {
        String digits = digits(value, mode);
        return (digits.startsWith("-") ? "-" : "+") + (kind == EffectKind.COST ? "$" : "") + digits.replace("-", "");
    }

    private static String digits(double value, RoundingMode mode) {
        BigDecimal rounded = new BigDecimal(value, EXACT)
                .setScale(2, RoundingMode.HALF_EVEN)
                .round(new MathContext(DIGITS, mode))
                .stripTrailingZeros();
        return Figures.fixed(rounded.doubleValue(), Math.max(0, rounded.scale()));
    }
}
