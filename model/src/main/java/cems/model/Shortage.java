package cems.model;

import cems.model.internal.rolling.Scarcity;
import cems.model.internal.rolling.ShortageCauses;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A spell of hours in which demand goes unserved or reserve falls short, with its cause.
 *
 * @param cause what stood in the way in the spell's worst hour, as a sentence
 */
public record Shortage(int fromHour, int hours, double unservedMwh, double reserveShortfallMwh, String cause) {
    /** Every such spell of a solution, in order. */
    public static List<Shortage> in(Case problem, Solution solution) {
        Schedule schedule = solution.schedule();
        Require.that(schedule.fits(problem), "the schedule is for a case of another size");
        ShortageCauses causes = new ShortageCauses(problem, solution);
        List<Shortage> spells = new ArrayList<>();
        int from = 0;
        for (int end = 0; end <= problem.hours(); end++) {
            if (end == problem.hours() || Scarcity.lackMw(schedule, end) <= Scarcity.NOISE_MW) {
                if (end > from) {
                    spells.add(spell(schedule, from, end, causes));
                }
                from = end + 1;
            }
        }
        return List.copyOf(spells);
    }

    private static Shortage spell(Schedule schedule, int from, int end, ShortageCauses causes) {
        int worst = IntStream.range(from, end)
                .boxed()
                .max(Comparator.comparingDouble(hour -> Scarcity.lackMw(schedule, hour)))
                .orElseThrow();
        return new Shortage(
                from,
                end - from,
                IntStream.range(from, end).mapToDouble(schedule::unservedMw).sum(),
                IntStream.range(from, end)
                        .mapToDouble(schedule::reserveShortfallMw)
                        .sum(),
                causes.of(worst));
    }
}
