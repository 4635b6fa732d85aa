package cems.study.internal.report;

import cems.calibrate.CalibrationFiles;
import cems.calibrate.FleetCalibration;
import cems.calibrate.UnitCalibration;
import cems.study.internal.page.Assets;
import cems.study.internal.page.Page;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Writes the pages of a calibration, and its tables meanwhile. */
public final class CalibrationReport {
    /** The folder of the unit pages, beside the fleet's report. */
    public static final String UNITS = "units";

    private CalibrationReport() {}

    /** Writes the tables, the fleet's {@code report.html}, and a page for each unit in {@link #UNITS}. */
    public static void write(Path folder, String title, FleetCalibration fleet, int threads) throws IOException {
        Assets.writeTo(Files.createDirectories(folder.resolve(UNITS)));
        List<Callable<Path>> pages = new ArrayList<>();
        pages.add(() -> {
            CalibrationFiles.write(folder, fleet);
            return folder;
        });
        pages.add(() -> new FleetPage(fleet).titled(title).write(folder.resolve(Page.REPORT)));
        for (UnitCalibration unit : fleet.units()) {
            pages.add(() -> new UnitPage(unit)
                    .inFleet(title)
                    .write(folder.resolve(address(unit.unit().id()))));
        }
        writeAll(pages, threads);
    }

    /** Writes one unit's page as {@code report.html}, which needs no other file. */
    public static void writeUnit(Path folder, UnitCalibration unit) throws IOException {
        new UnitPage(unit).alone().write(folder.resolve(Page.REPORT));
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

    private static void writeAll(List<Callable<Path>> pages, int threads) throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            for (Future<Path> page : pool.invokeAll(pages)) {
                page.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while writing the report");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }
}
