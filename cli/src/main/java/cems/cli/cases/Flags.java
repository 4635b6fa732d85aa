package cems.cli.cases;

import cems.ingest.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Fills a mixin from code. */
public final class Flags {
    private Flags() {}

    /** Parses words of a command line into {@code mixin}, and returns it. */
    public static <T> T parse(T mixin, String... words) {
        try {
            new CommandLine(mixin)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .parseArgs(words);
        } catch (ParameterException e) {
            throw new BadInputException(e.getMessage() + ".", e);
        }
        return mixin;
    }
}
