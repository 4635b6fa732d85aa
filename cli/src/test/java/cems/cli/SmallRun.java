package cems.cli;

import cems.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A quick run of each kind that writes files, on two synthetic units. In a command line, {@code @} is the inputs' folder. */
enum SmallRun {
    INGEST("ingest @bad.csv --store OUT/store --bad-rows-file OUT/bad-rows.csv"),
    CALIBRATE("calibrate --store @store --holdout --out OUT"),
    UNIT("calibrate --store @store --unit 900004_CT1 --out OUT"),
    CASE("case --store @store --ba ZZZZ --from 2023-01-22 --to 2023-01-28 --without reserve --out OUT"),
    SOLVE("solve --fleet @fleet.csv --series @series.csv --storage @storage.csv --out OUT"),
    ROLLING("solve --fleet @fleet.csv --series @series.csv --window 4 --look-ahead 2 --out OUT"),
    NETWORK("solve --case @network --out OUT"),
    SIMULATE("simulate --fleet @fleet.csv --series @series.csv --out OUT"),
    SWEEP("sweep --fleet @fleet.csv --series @series.csv --hours 2 --bids=0,-75 --schedules --out OUT"),
    ENSEMBLE("sweep --fleet @fleet.csv --series @series.csv --hours 2 --bids=0,-75 --ensemble 3 --out OUT"),
    STUDY("sweep --study @short-study.toml --out OUT"),
    BACKCAST("backcast --store @store --fleet @fleet.csv --from 2023-01-22 --hours 24 --without reserve --out OUT"),
    FOLDER("export --case @network --to case --out OUT"),
    PYPSA("export --case @network --storage @network-storage.csv --to pypsa --out OUT"),
    PGLIB("export --fleet @fleet.csv --series @series.csv --to pglib --out OUT/case.json"),
    MPS("export --fleet @fleet.csv --series @series.csv --to mps --out OUT/case.mps.gz");

    static final Path RELEASED = Needs.root().resolve("cli/src/test/resources/formats/0.1.0");

    private final List<String> words;

    SmallRun(String line) {
        words = List.of(line.split(" "));
    }

    /** Puts the files that the runs read into a folder. */
    static void writeInputs(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(RELEASED)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(RELEASED.relativize(file)));
            }
        }
        write(folder, "short-study.toml", "hours = 2", Files.readString(folder.resolve("study.toml")));
        write(folder, "storage.csv", "storage,power_mw,energy_mwh,efficiency", "battery,10,40,0.81");
        write(folder, "network-storage.csv", "storage,power_mw,energy_mwh,efficiency,bus", "battery,10,40,0.81,1");
        List<String> records = Files.readAllLines(folder.resolve("later-records.csv"));
        write(folder, "bad.csv", records.get(0), records.get(1), records.get(2).replace("2023-01-29", "never"));
        write(
                folder,
                "plants.csv",
                "YEAR,Plant Code,Balancing Authority Code,Latitude,Longitude",
                "2023,900002,ZZZZ,31,-97",
                "2023,900004,ZZZZ,32,-99");
        Cems.run("ingest", folder.resolve("plants.csv"), "--store", folder.resolve("store"))
                .exits(0);
        Path network = Files.createDirectory(folder.resolve("network"));
        write(network, "bus.csv", "Bus ID,MW Load,lat,lng", "1,0,31,-97", "2,80,32,-99");
        write(network, "branch.csv", "UID,From Bus,To Bus,X,Cont Rating", "A,1,2,0.1,50");
        write(
                network,
                "gen.csv",
                "GEN UID,Bus ID,Unit Type,Fuel,PMax MW,PMin MW,Fuel Price $/MMBTU,Output_pct_0,HR_avg_0",
                "CC,1,CC,NG,100,0,3,0,7000",
                "CT,2,CT,NG,100,0,3,0,11000",
                "W,1,WIND,Wind,60,0,,,");
    }

    private static void write(Path folder, String name, String... lines) throws IOException {
        Files.write(folder.resolve(name), List.of(lines));
    }

    String command() {
        return words.get(0);
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    Cems run(Path inputs, Path out, String... more) {
        return Cems.run(Stream.concat(words.stream(), Stream.of(more))
                .map(word ->
                        word.startsWith("@") ? inputs.resolve(word.substring(1)) : word.replace("OUT", out.toString()))
                .toArray());
    }
}
