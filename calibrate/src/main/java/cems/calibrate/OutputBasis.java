package cems.calibrate;

/**
 * How a unit's reported MW became those of its parameters.
 *
 * @param scale the parameters' MW for each reported MW
 * @param source {@code FITTED} for the plant's own ratio of net to gross output, and {@code DEFAULT} for built-in factors
 * @param explanation a sentence with the figures, or the reason why the plant's ratio was not used; empty for gross output
 */
public record OutputBasis(double scale, Source source, String explanation) {}
