package cems.ingest.internal.run;

import cems.ingest.AbsentHours;
import cems.ingest.BadInputException;
import cems.ingest.IngestReport;
import cems.ingest.MonitoredUnit;
import cems.ingest.Rejection;
import cems.ingest.internal.merge.HourFiles;
import cems.ingest.internal.merge.MergeCounts;
import cems.ingest.internal.spool.ImpossibleValues;
import cems.ingest.internal.spool.SpooledFile;
import cems.ingest.internal.store.CatalogEntry;
import cems.ingest.internal.store.Coverage;
import cems.ingest.internal.store.EpochHours;
import cems.ingest.internal.table.CellText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Gathers what the user is told at the end of a run. */
final class Account {
    private static final int EXAMPLES = 3;

    private final List<String> notices = new ArrayList<>();
    private final List<String> takenAsOff = new ArrayList<>();
    private final List<String> withoutOffHours = new ArrayList<>();
    private final List<String> notTakenAsOff = new ArrayList<>();
    private int files;
    private int attributeRows;

    void notice(String text) {
        notices.add(text);
    }

    void addFiles(Contents contents) {
        contents.all(FileContent.Skipped.class).forEach(file -> notice(file.notice()));
        List<FileContent.Hours> hourly = contents.all(FileContent.Hours.class);
        List<FileContent.Attributes> attributes = contents.all(FileContent.Attributes.class);
        List<FileContent.Plants> plants = contents.all(FileContent.Plants.class);
        files = hourly.size() + attributes.size() + plants.size();
        plants.forEach(file -> file.sheets().forEach(sheet -> notice(sheet.account())));
        if (files == 0) {
            throw new BadInputException(String.join(
                            "\n",
                            "Found no hourly records or unit attributes. Check the path, or get some with 'cems fetch'.",
                            String.join("\n", notices.subList(0, Math.min(EXAMPLES, notices.size()))))
                    .strip());
        }
        attributes.forEach(file -> attributeRows += file.rows().size());
        Set<String> unread = new LinkedHashSet<>();
        Set<Integer> assumed = new TreeSet<>();
        for (FileContent.Hours file : hourly) {
            file.unreadColumns().forEach(name -> unread.add(CellText.quote(name)));
            assumed.addAll(file.plantsOfAssumedZone());
            if (file.rows().rows() == 0) {
                notice(file.rows().name() + " has no rows to store.");
            }
        }
        noticeImpossible(hourly.stream().map(FileContent.Hours::rows).toList());
        if (!unread.isEmpty()) {
            notice("These columns of the hourly files are not stored: " + String.join(", ", unread) + ".");
        }
        noticeIfAny(
                assumed,
                "Plants whose county is unknown were converted from UTC by the zone of most of their state",
                "Ingest a facility file in the same run, or add --utc-offset");
    }

    private void noticeImpossible(List<SpooledFile> files) {
        long count = files.stream().mapToLong(file -> file.impossible().count()).sum();
        if (count > 0) {
            notice(files.stream()
                    .flatMap(file -> file.impossible().list(file).stream())
                    .limit(ImpossibleValues.LISTED)
                    .collect(Collectors.joining(
                            "\n  ",
                            count + (count == 1 ? " impossible value is" : " impossible values are")
                                    + " stored as missing, and the rest of each row is kept:\n  ",
                            count > ImpossibleValues.LISTED
                                    ? "\n  and " + (count - ImpossibleValues.LISTED) + " more"
                                    : "")));
        }
    }

    void addAbsentHours(SpooledFile file, boolean off, AbsentHours choice) {
        if (choice == AbsentHours.OFF && !off) {
            notTakenAsOff.add(file.name());
        }
        if (choice == AbsentHours.AUTO && file.offRows() == 0 && file.rows() > 0) {
            (off ? takenAsOff : withoutOffHours).add(file.name());
        }
    }

    IngestReport close(HourFiles hourFiles, Map<Rejection, Long> rejected, boolean changed) {
        MergeCounts tally = hourFiles.tally();
        Set<String> units = new HashSet<>();
        hourFiles.touched().forEach(entry -> units.add(entry.unit().id()));
        List<IngestReport.Hole> holes = holes(hourFiles.catalog(), units);
        noticeIfAny(
                takenAsOff,
                "Files with starts and stops but no off hours were taken for downloads of operating hours"
                        + " only, and their absent hours stored as off",
                "To leave those hours unknown, add --absent-hours unknown");
        noticeIfAny(
                notTakenAsOff,
                "--absent-hours off does not apply to files that have off hours, or no operating time",
                "Their absent hours stay unknown");
        if (!holes.isEmpty()) {
            noticeIfAny(
                    withoutOffHours,
                    "Some files have no off hours, and their absent hours stay unknown",
                    "If they are downloads of operating hours only, add --absent-hours off");
        }
        if (tally.kept > 0) {
            notice(tally.kept
                    + " earlier hours were kept, which a later file leaves out of the period that it covers.");
        }
        noticeFuels(attributeRows > 0 ? hourFiles.catalog() : hourFiles.touched());
        return new IngestReport(
                files,
                new IngestReport.Rows(tally.stored, tally.replaced, tally.unchanged, rejected),
                tally.impliedOff,
                attributeRows,
                units.size(),
                List.copyOf(tally.months),
                holes,
                notices,
                changed);
    }

    private void noticeFuels(List<CatalogEntry> entries) {
        Set<String> unknown = new LinkedHashSet<>();
        Set<String> borrowed = new LinkedHashSet<>();
        for (CatalogEntry entry : entries) {
            MonitoredUnit unit = entry.unit();
            if (unit.fuelYear() == 0) {
                unknown.add(unit.id());
            } else if (unit.fuelYear() != unit.year()) {
                borrowed.add(unit.id() + " in " + unit.year() + " from " + unit.fuelYear());
            }
        }
        noticeIfAny(unknown, "No file names the fuel of some units", "Ingest EPA's facility file for their year");
        noticeIfAny(
                borrowed,
                "Some units take their fuel from another year",
                "Ingest that year's facility file if they switched");
    }

    private void noticeIfAny(Collection<?> subjects, String finding, String advice) {
        if (!subjects.isEmpty()) {
            String first =
                    subjects.stream().limit(EXAMPLES).map(Object::toString).collect(Collectors.joining(", "));
            String more = subjects.size() > EXAMPLES ? " and " + (subjects.size() - EXAMPLES) + " more" : "";
            notice(finding + ": " + first + more + ". " + advice + ".");
        }
    }

    private static List<IngestReport.Hole> holes(List<CatalogEntry> catalog, Set<String> units) {
        List<IngestReport.Hole> holes = new ArrayList<>();
        Map<String, Long> endOfUnit = new HashMap<>();
        for (CatalogEntry entry : catalog) {
            String id = entry.unit().id();
            for (Coverage.Span span : units.contains(id) ? entry.coverage().spans() : List.<Coverage.Span>of()) {
                Long end = endOfUnit.put(id, span.end());
                if (end != null && end < span.first()) {
                    holes.add(new IngestReport.Hole(id, EpochHours.time(end), span.first() - end));
                }
            }
        }
        return holes;
    }
}
