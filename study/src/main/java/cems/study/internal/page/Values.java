package cems.study.internal.page;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** A column that keeps its numbers unrounded. */
public final class Values extends ChartColumn {
    private static final int ALL_DIGITS = 10;

    private final double[] numbers;
    private final int digits;

    private Values(double[] numbers, int digits) {
        this.numbers = numbers;
        this.digits = digits;
    }

    /** These numbers, which the caller must leave unchanged. */
    public static Values of(double... numbers) {
        return new Values(numbers, ALL_DIGITS);
    }

    /** A number for each index. */
    public static Values of(int size, IntToDoubleFunction number) {
        double[] numbers = new double[size];
        for (int i = 0; i < size; i++) {
            numbers[i] = number.applyAsDouble(i);
        }
        return of(numbers);
    }

    /** A number for each item. */
    public static <T> Values of(List<T> items, ToDoubleFunction<T> number) {
        return of(items.size(), i -> number.applyAsDouble(items.get(i)));
    }

    /** The same numbers, drawn to this many digits of the largest. Fewer make a smaller page; CSV files keep 12. */
    public Values digits(int count) {
        return new Values(numbers, count);
    }

    /** To three decimals, so that a solver's rounding does not pass for an amount. */
    public Values thousandths() {
        return of(size(), i -> Math.rint(1000 * numbers[i]) / 1000);
    }

    /** The mean of each 24 hourly numbers, and of any that remain. */
    public Values dailyMeans() {
        return of(
                (size() + 23) / 24,
                day -> Arrays.stream(numbers, 24 * day, Math.min(size(), 24 * day + 24))
                        .average()
                        .orElseThrow());
    }

    @Override
    public int size() {
        return numbers.length;
    }

    public double at(int index) {
        return numbers[index];
    }

    @Override
    public boolean any() {
        return largest() > 0;
    }

    @Override
    Packed pack() {
        Packed packed = new Packed(largest(), digits);
        for (double number : numbers) {
            packed.add(number);
        }
        return packed;
    }

    private double largest() {
        double largest = 0;
        for (double number : numbers) {
            double size = Math.abs(number);
            if (size > largest && size < Double.POSITIVE_INFINITY) {
                largest = size;
            }
        }
        return largest;
    }
}
