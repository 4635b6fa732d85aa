package cems.study.internal.backcast;

import cems.study.internal.calibration.CalibrationPages;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds the page that {@code calibrate} wrote for a unit, beside a fleet file. */
public record CalibrationLinks(List<Path> inputs, Path reportFolder) {
    /** Its address from the report, or the empty string if there is no such page. */
    String of(String unitId) {
        Path from = reportFolder.toAbsolutePath().normalize();
        return inputs.stream()
                .map(input -> input.toAbsolutePath().normalize().resolveSibling(CalibrationPages.address(unitId)))
                .filter(page -> Files.isRegularFile(page) && Objects.equals(page.getRoot(), from.getRoot()))
                .findFirst()
                .map(page -> address(from.relativize(page)))
                .orElse("");
    }

    private static String address(Path relative) {
        List<String> names = new ArrayList<>();
        relative.forEach(name -> names.add(
                URLEncoder.encode(name.toString(), StandardCharsets.UTF_8).replace("+", "%20")));
        return String.join("/", names);
    }
}
