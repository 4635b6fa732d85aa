package cems.model.internal.decompose;

import cems.model.internal.highs.Answer;
import cems.model.internal.highs.Highs;
import cems.model.internal.highs.Job;
import cems.model.internal.instance.Instance;
import cems.model.internal.milp.TightModel;
import cems.model.internal.search.Dispatch;
import cems.model.internal.search.Dispatched;
import cems.model.internal.search.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** Improves a plan by small MILPs, one for each window of hours, side by side. */
final class WindowSearch {
    private final Search search;
    private final Instance instance;
    private final Workers workers;
    private final SplittableRandom random;

    WindowSearch(Search search, Workers workers, SplittableRandom random) {
        this.search = search;
        this.instance = search.instance;
        this.workers = workers;
        this.random = random;
    }

    /** One pass over the horizon, with windows of this many hours and this many free commitments in each. */
    Dispatched pass(Dispatched start, double[] boundPrices, int windowHours, int size) {
        Doubt doubt = new Doubt(instance, start, boundPrices, workers, random);
        List<int[]> windows = new ArrayList<>();
        int offset = windowHours >= instance.hours ? 0 : random.nextInt(windowHours);
        for (int parity = 0; parity < 2; parity++) {
            for (int from = parity * windowHours - offset; from < instance.hours; from += 2 * windowHours) {
                windows.add(new int[] {Math.max(0, from), Math.min(instance.hours, from + windowHours)});
            }
        }
        Dispatched current = start;
        for (int first = 0; first < windows.size() && !search.isOver(); first += workers.threads) {
            Dispatched base = current;
            List<Optional<Dispatched>> found = workers.map(
                    windows.subList(first, Math.min(windows.size(), first + workers.threads)),
                    window -> improve(
                            base,
                            new Neighbourhood(
                                    instance,
                                    base,
                                    doubt,
                                    window[0],
                                    window[1],
                                    Math.max(
                                            1,
                                            size * (window[1] - window[0]) / Math.min(windowHours, instance.hours)))));
            for (Optional<Dispatched> better : found) {
                current = better.isPresent() ? merge(base, current, better.get()) : current;
            }
            search.offer(current);
        }
        if (current.cost() < start.cost()) {
            Dispatched settled =
                    Dispatch.again(instance, current.plan(), search::isCutShort).orElse(current);
            current = settled.cost() <= current.cost() + 1e-9 * Math.abs(current.cost()) ? settled : current;
            search.offer(current);
        }
        return current;
    }

    private Optional<Dispatched> improve(Dispatched base, Neighbourhood neighbourhood) {
        TightModel tight = base.candidate().isFeasible()
                ? TightModel.strict(instance, neighbourhood)
                : TightModel.elastic(instance, neighbourhood);
        Job job = new Job(tight.model(), search::isCutShort)
                .start(tight.start(base.plan()))
                .option("mip_rel_gap", 0)
                .option(
                        "mip_abs_gap",
                        PriceSearch.p("ag", 0.1)
                                * Math.max(0, base.cost() - search.bound())
                                * (neighbourhood.to - neighbourhood.from)
                                / instance.hours
                                * (base.candidate().isFeasible() ? 1 : 0.001))
                .option("mip_max_nodes", (int) PriceSearch.p("nodes", 50));
        for (String o : System.getProperty(
                        "ho",
                        "mip_heuristic_run_rins:false,mip_heuristic_run_rens:false,mip_heuristic_run_root_reduced_cost:false,mip_heuristic_run_feasibility_jump:false,mip_allow_restart:false,mip_detect_symmetry:false,mip_pscost_minreliable:0")
                .split(",", -1)) {
            if (!o.isEmpty()) {
                job.option(o.split(":", -1)[0], o.split(":", -1)[1]);
            }
        }
        Answer answer = Highs.solve(job);
        Optional<Dispatched> r = answer.values().map(values -> Dispatched.unpriced(instance, tight.plan(values)));
        return r.filter(found -> found.cost() < base.cost() - 1e-9 * Math.abs(base.cost()));
    }

    /** Both sets of changes to the base, if they go together, or else the better one. */
    private Dispatched merge(Dispatched base, Dispatched one, Dispatched other) {
        Dispatched better = one.cost() <= other.cost() ? one : other;
        return Splice.of(instance, base.plan(), one.plan(), other.plan())
                .map(plan -> Dispatched.unpriced(instance, plan))
                .filter(both -> both.cost() < better.cost())
                .orElse(better);
    }
}
