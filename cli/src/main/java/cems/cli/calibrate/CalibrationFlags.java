package cems.cli.calibrate;

import cems.calibrate.CalibrationOptions;
import picocli.CommandLine.Option;

/** The flags that choose how to calibrate. */
final class CalibrationFlags {
    @Option(
            names = "--method",
            paramLabel = "robust|paper",
            description = "The estimators. paper is the appendix's plain rules, for comparison. Default: robust.")
    private CalibrationOptions.Rules rules = CalibrationOptions.DEFAULT.rules();

    @Option(
            names = "--startup-hours",
            paramLabel = "N",
            description = "The longest start-up profile. Earlier warm-up counts as down time. Default: 3.")
    private int startupHours = CalibrationOptions.DEFAULT.startupHours();

    @Option(
            names = "--segments",
            paramLabel = "N",
            description = "Allow convex fuel curves of up to N segments, where they predict better. Default: 1.")
    private int segments = CalibrationOptions.DEFAULT.segments();

    @Option(names = "--net", description = "Convert gross output to net.")
    private boolean net;

    @Option(names = "--add-steam", description = "Scale in the steam turbine of combined cycles that leave it out.")
    private boolean addSteam;

    @Option(names = "--threads", paramLabel = "N", description = "Units to fit at once. Default: every core.")
    private int threads = CalibrationOptions.DEFAULT.threads();

    CalibrationOptions options() {
        return CalibrationOptions.DEFAULT
                .withRules(rules)
                .withStartupHours(startupHours)
                .withSegments(segments)
                .withNet(net)
                .withAddSteam(addSteam)
                .withThreads(threads);
    }
}
