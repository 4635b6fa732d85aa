package cems.model.internal.highs;

import cems.model.internal.highs.Answer.Status;
import cems.model.internal.lp.LpColumn;
import cems.model.internal.lp.LpRow;
import cems.model.internal.lp.Var;
import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One HiGHS instance from creation to destruction, all on the calling thread. */
final class HighsSession implements LiveLp {
    private final Job job;
    private final BooleanSupplier abandoned;
    private final Pointer highs = HighsApi.create();
    private int columns;

    /** The model's numbers of the rows that HiGHS holds, in its order. */
    private final List<Integer> passed = new ArrayList<>();

    private List<Integer> heldBack = new ArrayList<>();
    private @Nullable RuntimeException listenerFailure;

    private HighsSession(Job job, BooleanSupplier abandoned) {
        this.job = job;
        this.abandoned = abandoned;
        this.columns = job.model.columns().size();
    }

    static <T> T run(Job job, BooleanSupplier abandoned, Function<HighsSession, T> work) {
        HighsSession session = new HighsSession(job, abandoned);
        try {
            session.set("output_flag", "false");
            job.options.forEach(session::set);
            session.passModel();
            return work.apply(session);
        } finally {
            HighsApi.destroy(session.highs);
            HighsApi.resetGlobalScheduler(1);
        }
    }

    @Override
    public Answer solve() {
        return job.model.hasIntegers() && !job.relaxed ? solveMilp() : solveLp();
    }

    @Override
    public void fix(Var variable, double value) {
        check(HighsApi.changeColBounds(highs, variable.column(), value, value), "fix a column");
    }

    private void set(String option, String value) {
        check(HighsApi.setStringOptionValue(highs, option, value), "set " + option + " to " + value);
    }

    private void passModel() {
        List<LpRow> rows = job.model.rows();
        for (int i = 0; i < rows.size(); i++) {
            (job.lazy.test(rows.get(i)) ? heldBack : passed).add(i);
        }
        RowMatrix matrix = matrix(passed);
        double[] cost = new double[columns + 1];
        double[] lower = new double[columns + 1];
        double[] upper = new double[columns + 1];
        int[] integer = new int[columns + 1];
        int next = 0;
        for (LpColumn column : job.model.columns()) {
            cost[next] = column.cost();
            lower[next] = column.lower();
            upper[next] = column.upper();
            integer[next++] = column.integer() && !job.relaxed ? 1 : 0;
        }
        // The spare column is fixed at 0. It keeps HiGHS from calling a model with only constant rows empty.
        check(
                HighsApi.passMip(
                        highs,
                        columns + 1,
                        matrix.count,
                        matrix.entries,
                        HighsApi.ROW_WISE,
                        HighsApi.MINIMISE,
                        job.model.offset(),
                        cost,
                        lower,
                        upper,
                        matrix.lower,
                        matrix.upper,
                        matrix.start,
                        matrix.index,
                        matrix.value,
                        integer),
                "take the model");
    }

    private RowMatrix matrix(List<Integer> numbers) {
        return new RowMatrix(numbers.stream().map(job.model.rows()::get).toList());
    }

    private Answer solveMilp() {
        if (!job.start.isEmpty()) {
            int[] index = job.start.keySet().stream()
                    .mapToInt(Integer::intValue)
                    .sorted()
                    .toArray();
            double[] value = Arrays.stream(index)
                    .mapToDouble(column -> job.start.getOrDefault(column, 0.0))
                    .toArray();
            check(HighsApi.setSparseSolution(highs, index.length, index, value), "take the first solution");
        }
        HighsApi.Listener listener = (type, message, dataOut, dataIn, userData) -> listen(type, dataOut, dataIn);
        check(HighsApi.setCallback(highs, listener, null), "take the callback");
        check(HighsApi.startCallback(highs, HighsApi.ON_IMPROVING_SOLUTION), "report solutions");
        check(HighsApi.startCallback(highs, HighsApi.ON_MIP_INTERRUPT), "allow interrupts");
        Status status;
        try {
            status = run();
        } finally {
            Reference.reachabilityFence(listener);
        }
        if (listenerFailure != null) {
            throw listenerFailure;
        }
        int[] solutionStatus = new int[1];
        check(
                HighsApi.getIntInfoValue(highs, "primal_solution_status", solutionStatus),
                "report its solution's status");
        if (solutionStatus[0] != HighsApi.FEASIBLE_SOLUTION) {
            return Answer.without(status == Status.INFEASIBLE ? status : Status.UNFINISHED);
        }
        return new Answer(
                status, Optional.of(solution(new double[passed.size() + 1])), new double[0], info("mip_dual_bound"));
    }

    private void listen(int type, Pointer dataOut, Pointer dataIn) {
        try {
            if (type == HighsApi.ON_MIP_INTERRUPT) {
                boolean failed = abandoned.getAsBoolean() || listenerFailure != null;
                if (!failed) {
                    job.onBound.accept(HighsApi.getCallbackDataOutItem(dataOut, "mip_dual_bound")
                            .getDouble(0));
                }
                dataIn.setInt(0, failed || job.enough.getAsBoolean() ? 1 : 0);
            } else if (!abandoned.getAsBoolean()) {
                job.onSolution.accept(
                        HighsApi.getCallbackDataOutItem(dataOut, "mip_solution").getDoubleArray(0, columns));
            }
        } catch (RuntimeException e) {
            // An exception cannot cross HiGHS's frames.
            listenerFailure = e;
        }
    }

    private Answer solveLp() {
        while (!abandoned.getAsBoolean()) {
            Status status = run();
            if (status != Status.OPTIMAL) {
                return Answer.without(status);
            }
            double[] passedDuals = new double[passed.size() + 1];
            double[] values = solution(passedDuals);
            if (!addBrokenRows(values)) {
                double[] duals = new double[job.model.rows().size()];
                for (int i = 0; i < passed.size(); i++) {
                    duals[passed.get(i)] = passedDuals[i];
                }
                return new Answer(status, Optional.of(values), duals, info("objective_function_value"));
            }
        }
        return Answer.without(Status.UNFINISHED);
    }

    private boolean addBrokenRows(double[] values) {
        List<LpRow> rows = job.model.rows();
        List<Integer> broken = new ArrayList<>();
        List<Integer> kept = new ArrayList<>();
        heldBack.forEach(row -> (rows.get(row).isBrokenBy(values) ? broken : kept).add(row));
        int known = rows.size();
        if (job.separator.test(values)) {
            addNewColumns();
            IntStream.range(known, rows.size()).forEach(broken::add);
        }
        if (broken.isEmpty()) {
            return false;
        }
        RowMatrix matrix = matrix(broken);
        check(
                HighsApi.addRows(
                        highs,
                        matrix.count,
                        matrix.lower,
                        matrix.upper,
                        matrix.entries,
                        matrix.start,
                        matrix.index,
                        matrix.value),
                "take more rows");
        passed.addAll(broken);
        heldBack = kept;
        return true;
    }

    /** The first takes the spare column's place, and the last one added is the new spare. */
    private void addNewColumns() {
        int more = job.model.columns().size() - columns;
        check(HighsApi.addVars(highs, more, new double[more + 1], new double[more + 1]), "take more columns");
        for (; columns < job.model.columns().size(); columns++) {
            LpColumn column = job.model.columns().get(columns);
            check(HighsApi.changeColBounds(highs, columns, column.lower(), column.upper()), "bound a column");
            check(HighsApi.changeColCost(highs, columns, column.cost()), "price a column");
        }
    }

    private Status run() {
        if (HighsApi.run(highs) == HighsApi.ERROR) {
            return Status.UNFINISHED;
        }
        return switch (HighsApi.getModelStatus(highs)) {
            case HighsApi.OPTIMAL -> Status.OPTIMAL;
            // No model of ours is unbounded.
            case HighsApi.INFEASIBLE, HighsApi.UNBOUNDED_OR_INFEASIBLE -> Status.INFEASIBLE;
            default -> Status.UNFINISHED;
        };
    }

    private double[] solution(double[] rowDuals) {
        double[] values = new double[columns + 1];
        check(
                HighsApi.getSolution(highs, values, new double[columns + 1], new double[rowDuals.length], rowDuals),
                "give its solution");
        return values;
    }

    private double info(String name) {
        double[] value = new double[1];
        check(HighsApi.getDoubleInfoValue(highs, name, value), "report " + name);
        return value[0];
    }

    private static void check(int code, String what) {
        if (code == HighsApi.ERROR) {
            throw new IllegalStateException(
                    "HiGHS failed to " + what + ". Look for an extreme value among the case's numbers.");
        }
    }
}
