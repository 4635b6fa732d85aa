package cems.calibrate.internal.behaviour;

import cems.calibrate.FleetMember;
import cems.calibrate.Quantity;
import cems.ingest.Attribute;
import cems.ingest.DateRange;
import cems.ingest.Store;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The monitors of a fleet over a span. They are read on the clock that most of them keep. Units are numbered as in the fleet. */
public final class History {
    private final Span span;
    private final List<FleetMember> fleet;
    private final List<Monitor> monitors;
    private final double[] outputMw;
    private final boolean[] recorded;
    private final BitSet cogeneration = new BitSet();

    /** Reads the span and a margin on either side, but for the hours of {@code hidden}. */
    public History(Store store, List<FleetMember> fleet, Span span, int marginHours, Span hidden) {
        this.span = span;
        this.fleet = List.copyOf(fleet);
        DateRange days = span.widened(marginHours).days();
        ZoneOffset clock = store.standardOffset(fleet.stream()
                        .flatMap(member -> store.unit(member.unit().id(), DateRange.ALL).stream())
                        .toList())
                .orElse(ZoneOffset.UTC);
        monitors = fleet.stream()
                .map(member -> new Monitor(member, store.history(member.unit().id(), days, clock), span, hidden))
                .toList();
        outputMw = new double[span.hours()];
        recorded = new boolean[span.hours()];
        for (int unit = 0; unit < fleet.size(); unit++) {
            for (int hour = 0; hour < span.hours(); hour++) {
                outputMw[hour] += unit(unit).amount(Quantity.MWH, hour);
                recorded[hour] |= unit(unit).known(hour);
            }
            cogeneration.set(
                    unit,
                    store.unit(fleet.get(unit).unit().id(), days)
                            .filter(each -> each.text(Attribute.SOURCE_CATEGORY)
                                    .toLowerCase(Locale.ROOT)
                                    .contains("cogen"))
                            .isPresent());
        }
    }

    public Span span() {
        return span;
    }

    public List<FleetMember> fleet() {
        return fleet;
    }

    public int hours() {
        return span.hours();
    }

    public int units() {
        return monitors.size();
    }

    public Monitor unit(int unit) {
        return monitors.get(unit);
    }

    /** Whether EPA lists the unit as cogeneration. */
    public boolean cogenerates(int unit) {
        return cogeneration.get(unit);
    }

    /** The whole fleet's output. */
    public double outputMw(int hour) {
        return outputMw[hour];
    }

    /** Whether any unit has a record of this hour. */
    public boolean recorded(int hour) {
        return recorded[hour];
    }

    /** In how many of the span's hours this holds. */
    public int count(IntPredicate holds) {
        return (int) IntStream.range(0, hours()).filter(holds).count();
    }

    public double total(int unit, Quantity quantity) {
        double total = 0;
        for (int hour = 0; hour < hours(); hour++) {
            total += unit(unit).amount(quantity, hour);
        }
        return total;
    }
}
