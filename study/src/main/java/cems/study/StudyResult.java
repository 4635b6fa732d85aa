package cems.study;

import cems.study.internal.runs.RunRecord;
import cems.study.internal.sweep.Curve;
import cems.study.internal.sweep.Finding;
import cems.study.internal.sweep.SweepReport;
import cems.study.internal.sweep.SweepTable;
import cems.study.internal.sweep.Weeks;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a {@link Study} found for each of its cases, with the weeks summed. Immutable. */
public final class StudyResult {
    private final List<RunRecord> records;
    private final int runs;
    private final Map<String, Curve> solved = new LinkedHashMap<>();

    StudyResult(List<RunRecord> records, int runs) {
        this.runs = runs;
        this.records = records;
        Weeks.summed(records.stream().map(RunRecord::curve).toList()).stream()
                .filter(curve -> curve.failure().isEmpty())
                .forEach(curve -> solved.put(curve.label(), curve));
    }

    /** The cases that have results, by labels such as {@code mix coal, 4 weeks}. That of a lone sweep is empty. */
    public List<String> cases() {
        return List.copyOf(solved.keySet());
    }

    /** A case's row for each bid, by the columns of {@code sweep.csv}. A figure that is not known is null. */
    public List<Map<String, @Nullable Object>> rows(String label) {
        return SweepTable.results(curve(label));
    }

    /** A case's finding in a few paragraphs, the chief one first. */
    public List<String> finding(String label) {
        return Finding.of(curve(label));
    }

    /** What a reader must know before trusting the figures. */
    public List<String> warnings() {
        return SweepReport.warnings(List.copyOf(solved.values()));
    }

    /** Each run that gave no result, and why. */
    public List<String> failures() {
        return records.stream()
                .map(RunRecord::curve)
                .filter(curve -> !curve.failure().isEmpty())
                .map(curve -> (curve.label().isEmpty() ? "" : curve.label() + ": ") + curve.failure())
                .toList();
    }

    /** How many runs there were, failed ones included. */
    public int runs() {
        return runs;
    }

    /** Whether every run failed on bad input. */
    public boolean failedOnInput() {
        return records.stream().allMatch(record -> record.status() == RunRecord.Status.BAD_INPUT);
    }

    private Curve curve(String label) {
        return Optional.ofNullable(solved.get(label))
                .orElseThrow(() -> new IllegalArgumentException("There is no case '" + label + "', only " + cases()));
    }
}
