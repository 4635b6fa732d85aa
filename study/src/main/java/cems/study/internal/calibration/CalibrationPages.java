package cems.study.internal.calibration;

import cems.calibrate.CalibrationFiles;
import cems.calibrate.FleetCalibration;
import cems.calibrate.UnitCalibration;
import cems.ingest.internal.output.OutputFile;
import cems.ingest.internal.output.Threads;
import cems.study.internal.page.Assets;
import cems.study.internal.page.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Writes the pages of a calibration, and its tables meanwhile. */
public final class CalibrationPages {
    /** The folder of the unit pages, beside the fleet's report. */
    public static final String UNITS = "units";

    private static final String TITLE = "Calibrated fleet";

    private CalibrationPages() {}

    /** Writes the tables, the fleet's {@code report.html}, and a page for each unit in {@link #UNITS}. */
    public static void write(Path folder, FleetCalibration fleet, int threads) throws IOException {
        Assets.writeTo(Files.createDirectories(folder.resolve(UNITS)));
        List<OutputFile.Content<Path>> parts = new ArrayList<>();
        parts.add(into -> CalibrationFiles.write(into, fleet));
        parts.add(into -> new FleetPage(fleet).titled(TITLE).write(into.resolve(Page.REPORT)));
        for (UnitCalibration unit : fleet.units()) {
            parts.add(into -> new UnitPage(unit)
                    .inFleet(TITLE)
                    .write(into.resolve(address(unit.unit().id()))));
        }
        Threads.map(parts, threads, part -> {
            part.writeTo(folder);
            return folder;
        });
    }

    /** Writes the tables, and the first unit's page as {@code report.html}, which needs no other file. */
    public static void writeUnit(Path folder, FleetCalibration fleet) throws IOException {
        CalibrationFiles.write(folder, fleet);
        new UnitPage(fleet.units().get(0)).alone().write(folder.resolve(Page.REPORT));
    }

    /** Where a unit's page lies, seen from the fleet's report. {@code AOW#1} is spelled {@code AOW~231}. */
    public static String address(String unitId) {
        StringBuilder address = new StringBuilder(UNITS + "/");
        for (byte code : unitId.getBytes(StandardCharsets.UTF_8)) {
            if (code == '_' || code == '-' || (code > 0 && Character.isLetterOrDigit(code))) {
                address.append((char) code);
            } else {
                address.append('~').append(HexFormat.of().toHexDigits(code));
            }
        }
        return address + ".html";
    }
}
