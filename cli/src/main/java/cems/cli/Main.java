package cems.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code cems} command. */
@Command(name = "cems", mixinStandardHelpOptions = true)
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Main()).execute(args));
    }
}
