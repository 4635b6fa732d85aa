package cems.model;

import cems.model.Commitments.Step;
import cems.model.FixedDispatch.Result;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The optimum of a tiny case, by trying every commitment. It uses neither the solver, HiGHS nor the checker. */
final class BruteForce {
    private final Case problem;
    private Result best;

    private BruteForce(Case problem) {
        this.problem = problem;
    }

    /** Nothing if the case is infeasible. */
    static Optional<Result> optimum(Case problem) {
        BruteForce search = new BruteForce(problem);
        search.commit(List.of());
        return Optional.ofNullable(search.best);
    }

    private void commit(List<List<Step>> walks) {
        if (walks.size() == problem.units().size()) {
            direct(walks, new int[problem.storage().size()][problem.hours()]);
            return;
        }
        for (List<Step> walk : Commitments.of(problem, walks.size())) {
            commit(Stream.concat(walks.stream(), Stream.of(walk)).toList());
        }
    }

    /** Tries both directions wherever the LP charges and discharges at once. */
    private void direct(List<List<Step>> walks, int[][] directions) {
        Result found = FixedDispatch.solve(problem, walks, directions).orElse(null);
        if (found == null || best != null && found.cost() >= best.cost()) {
            return;
        }
        for (int plant = 0; plant < directions.length; plant++) {
            for (int hour = 0; hour < problem.hours(); hour++) {
                if (Math.min(
                                found.schedule().chargeMw(plant, hour),
                                found.schedule().dischargeMw(plant, hour))
                        > 1e-7) {
                    for (int direction : new int[] {1, -1}) {
                        directions[plant][hour] = direction;
                        direct(walks, directions);
                    }
                    directions[plant][hour] = 0;
                    return;
                }
            }
        }
        best = found;
    }
}
