package cems.cli.backcast;

import cems.calibrate.LearningOptions;
import cems.ingest.BadInputException;
import cems.ingest.DateRange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What may be learned from the records, and from which days. */
public final class LearningFlags {
    @Option(
            names = "--without",
            split = ",",
            paramLabel = "PART",
            description = "Do not infer these: outages, must-run, seasonal-max, adders, reserve, steam-scale.")
    private List<String> without = new ArrayList<>();

    @Option(
            names = "--outage-hours",
            paramLabel = "N",
            description = "The shortest spell off that may be an outage, but for a boiler's trips. Default: 120.")
    private int outageHours = LearningOptions.DEFAULT.outageHours();

    @Option(
            names = "--learn-from",
            paramLabel = "DATE",
            description = "The first day to learn from. Default: that of the fleet's calibration.")
    private @Nullable LocalDate learnFrom;

    @Option(names = "--learn-to", paramLabel = "DATE", description = "The last such day.")
    private @Nullable LocalDate learnTo;

    public LearningOptions options() {
        LearningOptions options = LearningOptions.DEFAULT.without(without).withOutageHours(outageHours);
        if (learnFrom == null && learnTo == null) {
            return options;
        }
        if (learnFrom == null || learnTo == null) {
            throw new BadInputException("--learn-from and --learn-to go together. Give both, or neither.");
        }
        return options.withDays(new DateRange(learnFrom, learnTo));
    }
}
