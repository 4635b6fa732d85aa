package cems.study.internal.report;

/** A number for each of several things, such as units or buses, in each hour. */
@FunctionalInterface
public interface HourlyAmount {
    double at(int index, int hour);
}
