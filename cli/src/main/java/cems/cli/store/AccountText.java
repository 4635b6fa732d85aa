package cems.cli.store;

import cems.ingest.IngestReport;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Prints the account of an ingest. */
final class AccountText {
    private static final int HOLES_SHOWN = 5;

    private final PrintWriter out;

    AccountText(PrintWriter out) {
        this.out = out;
    }

    void print(IngestReport report, Path store, Path badRows) {
        IngestReport.Rows rows = report.rows();
        line("Files read", report.files(), "");
        line("Rows read", rows.read(), "");
        line("  stored", rows.stored(), "");
        line("  replaced", rows.replaced(), rows.replaced() > 0 ? "reissued: the later file's values stand" : "");
        line("  unchanged", rows.unchanged(), rows.unchanged() > 0 ? "already there" : "");
        line("  rejected", rows.rejectedInAll(), rows.rejected().isEmpty() ? "" : "written to " + badRows);
        rows.rejected().forEach((reason, count) -> line("", count, reason.label()));
        if (report.impliedOffHours() > 0) {
            line("Off hours added", report.impliedOffHours(), "absent from a download of operating hours only");
        }
        line("Attribute rows", report.unitsDescribed(), "");
        line("Units", report.units(), "");
        line("Months", report.months().size(), spans(report.months()));
        printHoles(report.holes());
        out.println(report.changed() ? "Saved in " + store + "." : "Nothing changed in " + store + ".");
    }

    /** Units that lack the same hours, as when a month was not downloaded, share a line. */
    private void printHoles(List<IngestReport.Hole> holes) {
        Map<String, List<String>> unitsByGap = new LinkedHashMap<>();
        List<IngestReport.Hole> longestFirst = new ArrayList<>(holes);
        longestFirst.sort(Comparator.comparingLong(hole -> -hole.hours()));
        for (IngestReport.Hole hole : longestFirst) {
            String gap = hole.hours() + " h from " + hole.start();
            if (unitsByGap.size() < HOLES_SHOWN || unitsByGap.containsKey(gap)) {
                unitsByGap.computeIfAbsent(gap, any -> new ArrayList<>()).add(hole.unit());
            }
        }
        line("Holes", holes.size(), holes.isEmpty() ? "" : "the longest:");
        unitsByGap.forEach((gap, units) -> out.println(
                "  " + gap + ": " + units.get(0) + (units.size() > 1 ? " and " + (units.size() - 1) + " more" : "")));
    }

    private static String spans(List<YearMonth> months) {
        StringJoiner text = new StringJoiner(", ");
        int first = 0;
        for (int i = 0; i < months.size(); i++) {
            if (i + 1 == months.size()
                    || !months.get(i + 1).equals(months.get(i).plusMonths(1))) {
                text.add(months.get(first) + (i > first ? " to " + months.get(i) : ""));
                first = i + 1;
            }
        }
        return text.toString();
    }

    private void line(String label, long count, String remark) {
        out.println(String.format(Locale.ROOT, "%-16s%,12d  %s", label, count, remark)
                .stripTrailing());
    }
}
