package cems.cli.terminal;

import java.nio.file.Files;
import java.nio.file.Path;

/** What all commands know of the person at the terminal, and tell them. */
public final class Terminal {
    private Terminal() {}

    /** Whether progress may redraw a line. The launcher tells, because Java cannot ask about standard error alone. */
    public static boolean isInteractive() {
        return Boolean.getBoolean("cems.terminal") && !"dumb".equals(System.getenv("TERM"));
    }

    /** Names a result's folder, and its report if it has one. */
    public static String whereResultsAre(Path folder) {
        Path report = folder.resolve("report.html");
        return "Results are in " + folder + "." + (Files.exists(report) ? " Open " + report + " to see them." : "");
    }
}
