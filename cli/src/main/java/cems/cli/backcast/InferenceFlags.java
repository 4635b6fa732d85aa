package cems.cli.backcast;

import cems.calibrate.internal.backcast.Inference;
import cems.ingest.BadInputException;
import cems.ingest.DateRange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a backcast may read from the records, and from which days. */
final class InferenceFlags {
    @Option(
            names = "--without",
            split = ",",
            paramLabel = "PART",
            description = "Do not infer these: outages, must-run, seasonal-max, adders, steam-scale.")
    private List<String> without = new ArrayList<>();

    @Option(
            names = "--outage-hours",
            paramLabel = "N",
            description = "The shortest spell off that may be an outage. Default: 120.")
    private int outageHours = 120;

    @Option(
            names = "--learn-from",
            paramLabel = "DATE",
            description = "The first day to learn the fleet's habits from. Default: that of its calibration.")
    private @Nullable LocalDate learnFrom;

    @Option(names = "--learn-to", paramLabel = "DATE", description = "The last such day. Scored hours are never used.")
    private @Nullable LocalDate learnTo;

    @Option(names = "--one-solve", description = "Skip the second solve, which shows the result without outages.")
    private boolean oneSolve;

    Set<Inference> inferences() {
        Set<Inference> inferences = EnumSet.allOf(Inference.class);
        for (String word : without) {
            inferences.remove(Arrays.stream(Inference.values())
                    .filter(each -> each.text().equalsIgnoreCase(word.strip()))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("--without names '" + word + "'. Choose from "
                            + Arrays.stream(Inference.values())
                                    .map(Inference::text)
                                    .collect(Collectors.joining(", ")) + ".")));
        }
        return inferences;
    }

    boolean compares() {
        return !oneSolve;
    }

    int outageHours() {
        if (outageHours < 1 || outageHours > 8784) {
            throw new BadInputException("--outage-hours is " + outageHours + ". Give 1 to 8784, or --without outages.");
        }
        return outageHours;
    }

    Optional<DateRange> learnOn() {
        if (learnFrom == null && learnTo == null) {
            return Optional.empty();
        }
        if (learnFrom == null || learnTo == null) {
            throw new BadInputException("--learn-from and --learn-to go together. Give both, or neither.");
        }
        return Optional.of(new DateRange(learnFrom, learnTo));
    }
}
