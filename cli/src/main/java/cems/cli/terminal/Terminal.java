package cems.cli.terminal;

/** Whether a person is watching standard error. */
public final class Terminal {
    private Terminal() {}

    /** Whether progress may redraw a line. The launcher tells, because Java cannot ask about standard error alone. */
    public static boolean isInteractive() {
        return Boolean.getBoolean("cems.terminal") && !"dumb".equals(System.getenv("TERM"));
    }
}
