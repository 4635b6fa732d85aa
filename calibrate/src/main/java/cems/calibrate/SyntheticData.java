package cems.calibrate;

import cems.calibrate.internal.synthetic.Flaws;
import cems.calibrate.internal.synthetic.SyntheticFile;
import cems.calibrate.internal.synthetic.SyntheticSeries;
import cems.calibrate.internal.synthetic.SyntheticUnit;
import cems.model.Unit;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;

/** Synthetic inputs for units whose parameters are known. The same arguments give the same file. */
public final class SyntheticData {
    private SyntheticData() {}

    /** Writes monitor records in EPA's layout, with the flaws that real ones have. */
    public static void writeRecords(Path file, List<Unit> units, LocalDate firstDay, int hours) throws IOException {
        try (SyntheticFile records = new SyntheticFile(file, firstDay)) {
            for (int seed = 0; seed < units.size(); seed++) {
                records.add(units.get(seed), Flaws.add(SyntheticUnit.run(units.get(seed), hours, seed), seed));
            }
        }
    }

    /** Writes demand and wind that suit the units' capacity. */
    public static void writeSeries(Path file, List<Unit> units, LocalDate firstDay, int hours) throws IOException {
        SyntheticSeries.write(
                file, firstDay, hours, units.stream().mapToDouble(Unit::maxMw).sum());
    }
}
