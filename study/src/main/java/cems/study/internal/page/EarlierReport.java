package cems.study.internal.page;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an earlier report left in a folder, and must not pass for part of the next one. */
public final class EarlierReport {
    private static final Pattern CSV_LINK = Pattern.compile("<a href=\"((?:chart|table)-[a-z0-9-]+\\.csv)\">CSV</a>");

    private EarlierReport() {}

    /** The report, the CSV files that it links to, and {@code others}. A user's file of a similar name is not among them. */
    public static String[] filesIn(Path folder, String... others) throws IOException {
        List<String> files = new ArrayList<>(List.of(others));
        Path report = folder.resolve(Page.REPORT);
        if (Files.isRegularFile(report)) {
            files.add(Page.REPORT);
            Matcher link = CSV_LINK.matcher(Files.readString(report, StandardCharsets.ISO_8859_1));
            while (link.find()) {
                files.add(link.group(1));
            }
        }
        return files.toArray(new String[0]);
    }
}
