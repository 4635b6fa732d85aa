package cems.model.internal.highs;

import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of HiGHS's C API that we use. Each method is the C function {@code Highs_} + its name. */
final class HighsApi {
    static final int ERROR = -1;
    static final int ROW_WISE = 2;
    static final int MINIMISE = 1;
    static final int FEASIBLE_SOLUTION = 2;

    static final int OPTIMAL = 7;
    static final int INFEASIBLE = 8;
    static final int UNBOUNDED_OR_INFEASIBLE = 9;

    static final int ON_IMPROVING_SOLUTION = 4;
    static final int ON_MIP_INTERRUPT = 6;

    private static boolean bound;

    /** HighsCCallbackType. */
    interface Listener extends Callback {
        void invoke(int type, Pointer message, Pointer dataOut, Pointer dataIn, Pointer userData);
    }

    private HighsApi() {}

    /** Loads the library, once. A failure is thrown afresh at each call, with its fix. */
    static synchronized void bind() {
        if (bound) {
            return;
        }
        FunctionMapper prefix = (library, method) -> "Highs_" + method.getName();
        NativeLibrary library = HighsLibrary.load(Map.of(Library.OPTION_FUNCTION_MAPPER, prefix));
        try {
            Native.register(HighsApi.class, library);
        } catch (UnsatisfiedLinkError e) {
            throw new IllegalStateException(
                    library.getName() + " lacks a function that cems needs. Use HiGHS 1.12 or newer.", e);
        }
        if (getSizeofHighsInt(null) != Integer.BYTES) {
            throw new IllegalStateException(
                    library.getName() + " has 64-bit integers. Build HiGHS without HIGHSINT64.");
        }
        if (version().equals("1.14.0")) {
            throw new IllegalStateException(
                    library.getName() + " is HiGHS 1.14.0, which cems does not trust. Use another release.");
        }
        if (version().startsWith("1.12.")) {
            HighsLibrary.silenceStandardOutput();
        }
        bound = true;
    }

    static native String version();

    static native int getSizeofHighsInt(@Nullable Pointer highs);

    static native Pointer create();

    static native void destroy(Pointer highs);

    static native void resetGlobalScheduler(int blocking);

    static native int setStringOptionValue(Pointer highs, String option, String value);

    static native int passMip(
            Pointer highs,
            int columns,
            int rows,
            int entries,
            int format,
            int sense,
            double offset,
            double[] cost,
            double[] columnLower,
            double[] columnUpper,
            double[] rowLower,
            double[] rowUpper,
            int[] start,
            int[] index,
            double[] value,
            int[] integrality);

    static native int addRows(
            Pointer highs,
            int rows,
            double[] lower,
            double[] upper,
            int entries,
            int[] start,
            int[] index,
            double[] value);

    static native int addVars(Pointer highs, int columns, double[] lower, double[] upper);

    static native int changeColCost(Pointer highs, int column, double cost);

    static native int changeColBounds(Pointer highs, int column, double lower, double upper);

    static native int setSparseSolution(Pointer highs, int entries, int[] index, double[] value);

    static native int setCallback(Pointer highs, Listener listener, @Nullable Pointer userData);

    static native int startCallback(Pointer highs, int type);

    static native Pointer getCallbackDataOutItem(Pointer dataOut, String item);

    static native int run(Pointer highs);

    static native int getModelStatus(Pointer highs);

    static native int getIntInfoValue(Pointer highs, String info, int[] value);

    static native int getDoubleInfoValue(Pointer highs, String info, double[] value);

    static native int getSolution(
            Pointer highs, double[] columnValue, double[] columnDual, double[] rowValue, double[] rowDual);
}
