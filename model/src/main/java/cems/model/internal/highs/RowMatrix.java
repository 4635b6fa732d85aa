package cems.model.internal.highs;

import cems.model.internal.lp.LpRow;
import java.util.List;

/** Rows in the compressed form that HiGHS takes. Arrays have one spare cell, because JNA passes no empty ones. */
final class RowMatrix {
    final int count;
    final int entries;
    final double[] lower;
    final double[] upper;
    final int[] start;
    final int[] index;
    final double[] value;

    RowMatrix(List<LpRow> rows) {
        count = rows.size();
        lower = new double[count + 1];
        upper = new double[count + 1];
        start = new int[count + 1];
        for (int i = 0; i < count; i++) {
            lower[i] = rows.get(i).lower();
            upper[i] = rows.get(i).upper();
            start[i + 1] = start[i] + rows.get(i).columns().length;
        }
        entries = start[count];
        index = new int[entries + 1];
        value = new double[entries + 1];
        for (int i = 0; i < count; i++) {
            System.arraycopy(rows.get(i).columns(), 0, index, start[i], start[i + 1] - start[i]);
            System.arraycopy(rows.get(i).factors(), 0, value, start[i], start[i + 1] - start[i]);
        }
    }
}
