package cems.calibrate;

/**
 * One figure of a backcast, as recorded and as modelled. Either is NaN where it cannot be worked out.
 *
 * @param key as files name it, such as {@code co2_ton_per_mwh}
 * @param text as a report does
 */
public record Measurement(String key, String text, double observed, double modelled) {}
