package cems.cli.study;

import cems.cli.ExitCode;
import cems.cli.study.RunRecord.Status;
import cems.cli.study.file.Scenario;
import cems.cli.sweep.Curve;
import cems.cli.sweep.SweepReport;
import cems.cli.sweep.SweepText;
import cems.cli.sweep.Weeks;
import java.io.PrintWriter;
import java.util.List;

/** What came of every run of a study, or of the one run of a sweep. */
record Gathered(String title, List<RunRecord> records) {
    /** With the weeks summed. */
    List<Curve> curves() {
        return Weeks.summed(records.stream().map(RunRecord::curve).toList(), Scenario.WEEK);
    }

    /** Prints the findings, and last the failures, where they cannot scroll away. */
    void print(PrintWriter out, PrintWriter err) {
        List<Curve> solved =
                curves().stream().filter(curve -> curve.failure().isEmpty()).toList();
        solved.forEach(curve -> SweepText.print(curve, out));
        SweepReport.warnings(solved).forEach(warning -> err.println("Warning: " + warning));
        List<Curve> failed = records.stream()
                .map(RunRecord::curve)
                .filter(curve -> !curve.failure().isEmpty())
                .toList();
        for (Curve curve : failed) {
            err.println("cems: " + (curve.label().isEmpty() ? "" : curve.label() + ": ") + curve.failure());
        }
        if (!failed.isEmpty() && records.size() > 1) {
            err.println("cems: " + failed.size() + " of " + records.size()
                    + " runs failed. The same command tries them again.");
        }
    }

    int exitCode() {
        if (records.stream().allMatch(record -> record.status() == Status.BAD_INPUT)) {
            return ExitCode.BAD_INPUT;
        }
        return records.stream().allMatch(record -> record.status() == Status.DONE) ? ExitCode.DONE : ExitCode.FAILED;
    }
}
