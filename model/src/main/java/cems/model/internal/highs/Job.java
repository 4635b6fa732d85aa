package cems.model.internal.highs;

import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.LpRow;
import com.sun.jna.Platform;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;

/** One model to solve, with how to solve it and whom to tell. */
public final class Job {
    /**
     * On Windows, HiGHS's worker threads take a mutex of Microsoft's C++ runtime. An older copy of that runtime, which
     * many JDKs carry and load first, crashes the process there. Our own threads each have an instance, and are safe.
     */
    private static final boolean MAY_HAVE_WORKERS = !Platform.isWindows();

    final LinearModel model;
    final Map<String, String> options = new LinkedHashMap<>(Map.of("threads", "1"));
    final BooleanSupplier stop;
    Map<Integer, Double> start = Map.of();
    Consumer<double[]> onSolution = solution -> {};
    DoubleConsumer onBound = bound -> {};
    BooleanSupplier enough = () -> false;
    Predicate<LpRow> lazy = row -> false;
    Predicate<double[]> separator = solution -> false;
    boolean relaxed;

    /** A job that ends early once {@code stop} says so. */
    public Job(LinearModel model, BooleanSupplier stop) {
        this.model = model;
        this.stop = stop;
    }

    /** Sets one of HiGHS's options. */
    public Job option(String name, Object value) {
        options.put(name, String.valueOf(name.equals("threads") && !MAY_HAVE_WORKERS ? 1 : value));
        return this;
    }

    /** Gives a MILP a first solution, by column. Every integer column needs a value. */
    public Job start(Map<Integer, Double> values) {
        start = values;
        return this;
    }

    /** Reports each better solution of a MILP, from HiGHS's thread. */
    public Job onSolution(Consumer<double[]> listener) {
        onSolution = listener;
        return this;
    }

    /** Reports a MILP's lower bound as it rises, from HiGHS's thread. */
    public Job onBound(DoubleConsumer listener) {
        onBound = listener;
        return this;
    }

    /** Ends a MILP at the first of HiGHS's own checks at which this holds: a point that does not depend on timing. */
    public Job until(BooleanSupplier condition) {
        enough = condition;
        return this;
    }

    /** Holds back rows of an LP until a solution breaks them, which pays where few of them bind. */
    public Job lazy(Predicate<LpRow> rows) {
        lazy = rows;
        return this;
    }

    /** Shows each optimum of an LP to something that may add rows and continuous columns to the model, and says if it did. */
    public Job separator(Predicate<double[]> adds) {
        separator = adds;
        return this;
    }

    /** Solves the LP relaxation. */
    public Job relaxed() {
        relaxed = true;
        return this;
    }
}
