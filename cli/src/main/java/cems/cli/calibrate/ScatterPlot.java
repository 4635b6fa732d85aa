package cems.cli.calibrate;

import cems.calibrate.HourLabel;
import cems.calibrate.LabelledHours;
import cems.model.Unit;
import java.io.PrintWriter;
import java.util.List;

/** Fuel against output in ASCII, which every terminal and log file shows alike. */
final class ScatterPlot {
    private static final int COLUMNS = 80;
    private static final int ROWS = 22;
    private static final int MARGIN = 8;

    private final int[][] steady = new int[ROWS][COLUMNS];
    private final boolean[][] other = new boolean[ROWS][COLUMNS];
    private final Unit unit;
    private final double topMw;
    private final double topMmbtu;
    private int outside;

    private ScatterPlot(Unit unit) {
        this.unit = unit;
        topMw = 1.1 * unit.maxMw();
        topMmbtu = 1.25 * Math.max(1, unit.fuelCurve().mmbtuAt(unit.maxMw()));
    }

    static void print(LabelledHours hours, Unit unit, PrintWriter out) {
        ScatterPlot plot = new ScatterPlot(unit);
        for (int hour = 0; hour < hours.size(); hour++) {
            if (hours.operatingTime(hour) > 0 && hours.mw(hour) >= 0 && hours.heatMmbtu(hour) >= 0) {
                plot.add(hours.mw(hour), hours.heatMmbtu(hour) / hours.operatingTime(hour), hours.label(hour));
            }
        }
        plot.print(out);
    }

    private void add(double mw, double mmbtuPerHour, HourLabel label) {
        if (mw > topMw || mmbtuPerHour > topMmbtu) {
            outside++;
        } else if (label == HourLabel.STEADY) {
            steady[row(mmbtuPerHour)][column(mw)]++;
        } else {
            other[row(mmbtuPerHour)][column(mw)] = true;
        }
    }

    private void print(PrintWriter out) {
        out.println(" MMBtu/h");
        for (int row = ROWS - 1; row >= 0; row--) {
            String tick = row % 7 == 0 ? Long.toString(Math.round(topMmbtu * row / (ROWS - 1))) : "";
            StringBuilder line = new StringBuilder(" ".repeat(Math.max(0, MARGIN - tick.length())) + tick + " |");
            for (int column = 0; column < COLUMNS; column++) {
                line.append(mark(row, column));
            }
            out.println(line.toString().stripTrailing());
        }
        StringBuilder axis = new StringBuilder("-".repeat(COLUMNS));
        StringBuilder ticks = new StringBuilder("0");
        for (double mw : List.of(unit.minMw(), unit.maxMw())) {
            axis.setCharAt(column(mw), '+');
            ticks.append(" ".repeat(Math.max(1, column(mw) - ticks.length()))).append(TextTable.number(mw));
        }
        out.println(" ".repeat(MARGIN) + " +" + axis);
        out.println(" ".repeat(MARGIN + 2) + ticks + " MW");
        out.println(" ".repeat(MARGIN + 2) + "* fitted line   o steady hours (O 10 or more)   . other hours"
                + (outside == 0 ? "" : "   " + outside + " off the plot"));
    }

    private char mark(int row, int column) {
        double mw = topMw * column / (COLUMNS - 1);
        if (column >= column(unit.minMw())
                && column <= column(unit.maxMw())
                && row == row(unit.fuelCurve().mmbtuAt(mw))) {
            return '*';
        } else if (steady[row][column] > 0) {
            return steady[row][column] >= 10 ? 'O' : 'o';
        }
        return other[row][column] ? '.' : ' ';
    }

    private int row(double mmbtuPerHour) {
        return (int) Math.round((ROWS - 1) * mmbtuPerHour / topMmbtu);
    }

    private int column(double mw) {
        return (int) Math.round((COLUMNS - 1) * mw / topMw);
    }
}
