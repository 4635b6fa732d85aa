package cems.model.internal.rolling;

import cems.model.Case;
import cems.model.Schedule;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A resource that carries energy from one hour to a later one, and so from window to window. */
interface EnergyStore {
    /** Those of a case, in the order in which their levels are listed. */
    static List<EnergyStore> all(Case problem) {
        return Stream.<EnergyStore>concat(
                        IntStream.range(0, problem.storage().size()).mapToObj(plant -> new ChargeStore(problem, plant)),
                        IntStream.range(0, problem.hydro().size()).mapToObj(plant -> new WaterStore(problem, plant)))
                .toList();
    }

    /** What it holds before the first hour. */
    double initialMwh();

    /** What it holds before each hour of a schedule that begins at this hour and level, and after the last. */
    double[] levels(int from, double storedMwh, Schedule schedule);

    /** The same on an even way to where it must end. */
    double[] evenLevels();

    /**
     * Puts a case's stores into the case of some of its hours, which may end at any levels from which the whole case's end
     * can be reached.
     *
     * @param keepMwh levels to end at or above, as far as they are within reach
     */
    static void enter(
            Case whole, Case.Builder window, int from, int end, List<Double> storedMwh, List<Double> keepMwh) {
        window.storage(IntStream.range(0, whole.storage().size())
                .mapToObj(i -> new ChargeStore(whole, i).within(from, end, storedMwh.get(i), keepMwh.get(i)))
                .toList());
        int before = whole.storage().size();
        window.hydro(IntStream.range(0, whole.hydro().size())
                .mapToObj(i ->
                        new WaterStore(whole, i).within(from, end, storedMwh.get(before + i), keepMwh.get(before + i)))
                .toList());
    }

    /** A checked schedule strays past a limit only by the solver's tolerance, but an initial state may not at all. */
    static double between(double least, double value, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
