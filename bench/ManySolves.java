import cems.calibrate.FleetFile;
import cems.ingest.Series;
import cems.ingest.SeriesOptions;
import cems.model.Case;
import cems.model.Method;
import cems.model.SolveOptions;
import cems.model.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Solves 200 cases in one process, by turns a day by decomposition and two hours by MILP, and prints its memory. */
public final class ManySolves {
    public static void main(String[] args) throws IOException {
        Series series = Series.read(List.of(Path.of(args[0], "series.csv")), SeriesOptions.DEFAULT);
        Case week = Case.builder(series.start(), series.demandMw())
                .units(FleetFile.read(Path.of(args[0], "fleet.csv")))
                .wind(series.windMw(), -35)
                .build();
        SolveOptions options = SolveOptions.defaults().withGap(0.01);
        for (int solves = 1; solves <= 200; solves++) {
            boolean milp = solves % 2 == 0;
            Case problem = week.window(solves % 7 * 24, milp ? 2 : 24).build();
            Solver.solve(problem, options.withMethod(milp ? Method.MILP : Method.AUTO)).orElseThrow();
            if (solves % 50 == 0) {
                System.gc();
                long heap = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
                System.out.println(solves + " " + heap / 1024 + " " + status("VmRSS:") + " " + status("Threads:"));
            }
        }
    }

    private static String status(String key) throws IOException {
        return Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith(key))
                .findFirst()
                .orElseThrow()
                .replaceAll("\\D", "");
    }
}
