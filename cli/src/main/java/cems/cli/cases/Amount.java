package cems.cli.cases;

import java.math.BigDecimal;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a flag's value as a number that is 0 or more, or {@code inf}. */
public final class Amount implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
        if (text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("infinity")) {
            return Double.POSITIVE_INFINITY;
        }
        try {
            BigDecimal value = new BigDecimal(text.strip());
            if (value.signum() < 0) {
                throw new TypeConversionException("'" + text + "' is below 0");
            }
            return value.doubleValue();
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is not a number such as 0.5 or 1200");
        }
    }
}
