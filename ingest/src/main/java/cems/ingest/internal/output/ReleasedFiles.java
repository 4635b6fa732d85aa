package cems.ingest.internal.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recognises what release 0.1.0 left in a folder, since it wrote no {@link Manifest}. A file counts if it begins as
 * ours did and lies beside a witness: a file that only the same command can have written.
 */
final class ReleasedFiles {
    private static final String PAGE = "<!DOCTYPE html>.*<noscript><p>The charts need JavaScript. They use no network.";
    private static final String CSV_LINK = "<a href=\"((?:chart|table)-[a-z0-9-]+\\.csv)\">CSV</a>";
    private static final String SOURCES = "unit,parameter,value,source,count,counted_in,low_95,high_95\n";
    private static final String FLEET = "unit,fuel,qmin_mw,qmax_mw,a_mmbtu_per_mwh,b_mmbtu_per_h,[^\r\n]*\n";
    private static final String WINDOWS = "[^\n]*time,hours,look_ahead_hours,status,";

    /** A fleet that is this much newer than the rest of its calibration was edited. */
    private static final Duration EDITED_AFTER = Duration.ofMinutes(1);

    /** Patterns for a file's name and for its first bytes. */
    private record Sign(String name, String start) {
        boolean fits(Path file) throws IOException {
            return file.getFileName().toString().matches(name) && Drafts.beginsWith(file, start);
        }
    }

    /** For each kind of folder, the witness and then the other files. */
    private static final List<List<Sign>> FOLDERS = List.of(
            List.of(
                    new Sign("summary.json", "\\{\n  \"status\": .*\"first_hour\": .*\"format_version\": 1,"),
                    new Sign("schedule.csv", "time,unit,state,mw"),
                    new Sign("hours.csv", "time,demand_mw,wind_mw,curtailed_mw,unserved_mw,price_per_mwh,thermal_mw,"),
                    new Sign("unit-totals.csv", "unit,fuel,unit_type,hours_on,starts,"),
                    new Sign("storage-hours.csv", "time,storage,charge_mw,"),
                    new Sign("renewable-hours.csv", "time,source,"),
                    new Sign("bound-prices.csv", "time,"),
                    new Sign("progress.csv", "seconds,objective,bound,gap\n"),
                    new Sign("windows.csv", WINDOWS)),
            List.of(
                    new Sign("sources.csv", SOURCES),
                    new Sign("fleet.csv", FLEET),
                    new Sign("excluded.csv", "unit,reason,explanation,"),
                    new Sign("warnings.csv", "unit,warning,message\n"),
                    new Sign("holdout.csv", "method,first_unseen_day,")),
            List.of(
                    new Sign("[0-9]+_.*\\.html", PAGE),
                    new Sign("page.css", ":root \\{ --ink: #16191d;"),
                    new Sign("page.js", "\\s*/\\*\n\\* Licensed to the Apache Software Foundation")),
            List.of(new Sign("explanation.csv", "wind_bid,[^\n]*quantity,group,value,effect\n")),
            List.of(
                    new Sign("sweep.csv", "wind_bid,[^\n]*status,"),
                    new Sign("sweep.json", "\\{\\R  \"format_version\" : 1,\\R  \"run\" : "),
                    new Sign("windows.csv", WINDOWS)),
            List.of(
                    new Sign("scores.csv", "method,outages,outage_percent_of_unit_hours,"),
                    new Sign("backcast(-hours|-types|-units)?.csv", "[a-z_,]*observed_mwh,modelled_mwh,"),
                    new Sign("backcast-fleet.csv", FLEET),
                    new Sign("backcast-series.csv", "time,demand_mw,wind_mw\n"),
                    new Sign("outages.csv", "unit,from,to,max_mw,must_run,reason\n")),
            List.of(
                    new Sign("network.csv", "name\ncems\n"),
                    new Sign("snapshots.csv", ",snapshot,"),
                    new Sign("(buses|carriers|loads|generators|storage_units).csv", "name[,\n]"),
                    new Sign("(loads-p_set|storage_units-state_of_charge_set).csv", "snapshot,"),
                    new Sign("generators-(p_min_pu|p_max_pu|marginal_cost|stand_by_cost).csv", "snapshot,")),
            List.of(
                    new Sign("hourly-records.csv", "State,[^\n]*\nZZ,Synthetic plant 900001,"),
                    new Sign("known-fleet.csv", "unit,fuel,unit_type,qmin_mw,"),
                    new Sign("series.csv", "time,demand_mw,wind_mw\n2024-01-01T00:00,")));

    private ReleasedFiles() {}

    /** The files of that release that lie directly in this folder. */
    static List<Path> in(Path folder) throws IOException {
        List<Path> entries = Files.isDirectory(folder) ? Drafts.entries(folder) : List.of();
        Set<Path> ours = new HashSet<>();
        for (List<Sign> signs : entries.isEmpty() ? List.<List<Sign>>of() : FOLDERS) {
            if (!fitting(entries, signs.subList(0, 1)).isEmpty()) {
                ours.addAll(fitting(entries, signs));
            }
        }
        Path report = folder.resolve("report.html");
        if (Drafts.beginsWith(report, PAGE)) {
            ours.add(report);
            Matcher link = Pattern.compile(CSV_LINK).matcher(Files.readString(report, StandardCharsets.ISO_8859_1));
            link.results().forEach(found -> ours.add(folder.resolve(found.group(1))));
        }
        Path fleet = folder.resolve("fleet.csv");
        if (ours.contains(fleet) && isMuchNewer(fleet, folder.resolve("sources.csv"))) {
            ours.remove(fleet);
        }
        return ours.stream()
                .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    private static List<Path> fitting(List<Path> entries, List<Sign> signs) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Sign sign : signs) {
            for (Path entry : entries) {
                if (sign.fits(entry)) {
                    files.add(entry);
                }
            }
        }
        return files;
    }

    private static boolean isMuchNewer(Path file, Path other) throws IOException {
        return Files.getLastModifiedTime(file)
                .toInstant()
                .isAfter(Files.getLastModifiedTime(other).toInstant().plus(EDITED_AFTER));
    }
}
