package cems.cli.solve;

import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.cli.Cems;
import cems.study.internal.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A folder with a two-unit case in it, and commands run on it. The cheap unit costs 10 $/MWh and the dear one 30. */
public final class Desk {
    public static final String FLEET_HEADER =
            "unit,fuel,qmin_mw,qmax_mw,a_mmbtu_per_mwh,b_mmbtu_per_h,co2_ton_per_mmbtu,fuel_price_per_mmbtu";

    private final Path folder;

    /** Writes fleet.csv and series.csv. The two hours lie on either side of the end of March. */
    public Desk(Path folder) throws IOException {
        this.folder = folder;
        write("fleet.csv", FLEET_HEADER, "1_cheap,coal,5,100,10,0,0.1,1", "2_dear,gas,0,100,10,0,0,3");
        write(
                "series.csv",
                "time,demand_mw,wind_mw,solar_mw,spin_mw",
                "2017-03-31T23:00,50,0,70,0",
                "2017-04-01T00:00,150,0,0,60");
    }

    public Path path(String name) {
        return folder.resolve(name);
    }

    public Path write(String name, String... lines) throws IOException {
        return Files.write(path(name), List.of(lines));
    }

    /** Replaces text that must be there. */
    public void edit(String name, String old, String replacement) throws IOException {
        String text = Files.readString(path(name));
        assertTrue(text.contains(old), text);
        Files.writeString(path(name), text.replace(old, replacement));
    }

    /** Runs a command on the case. */
    public Cems run(String command, Object... words) {
        return Cems.run(Stream.concat(
                        Stream.of(command, "--fleet", path("fleet.csv"), "--series", path("series.csv")),
                        Arrays.stream(words))
                .toArray());
    }

    /** Solves into the folder {@code out}. */
    public Cems solve(Object... flags) {
        Stream<Object> exact = List.of(flags).contains("--gap") ? Stream.of() : Stream.of("--gap", 0);
        return run(
                "solve",
                Stream.concat(Stream.concat(exact, Stream.of("--out", path("out"))), Arrays.stream(flags))
                        .toArray());
    }

    public Cems check(String schedule, Object... flags) {
        return run(
                "check",
                Stream.concat(Stream.of("--schedule", path(schedule)), Arrays.stream(flags))
                        .toArray());
    }

    public JsonValue summary() throws IOException {
        return JsonValue.read(path("out/summary.json"));
    }

    public static void assertMentions(String text, String... parts) {
        Arrays.stream(parts).forEach(part -> assertTrue(text.contains(part), "no '" + part + "' in: " + text));
    }
}
