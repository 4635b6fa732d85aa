package cems.cli.study.file;

import cems.cli.engine.SlurmFlags;
import cems.cli.sweep.SweepFlags;
import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.ingest.internal.table.Decoding;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/**
 * What a study file asks for.
 *
 * @param slurm its {@code [slurm]} table
 */
public record Study(String title, List<Scenario> scenarios, GivenFlags slurm) {
    private static final int FORMAT = 1;
    private static final int MOST_BYTES = 1 << 22;

    /** Reads a file. The flags of the command line win over its keys. */
    public static Study read(Path file, GivenFlags overrides) throws IOException {
        Section study = new Section(file, parse(file), 1);
        if (study.number("format").orElse(1.0) != FORMAT) {
            throw study.bad(
                    "format",
                    "the format is " + study.texts("format").get(0) + ", but this release reads " + FORMAT,
                    "Use a newer cems");
        }
        FlagKeys keys = new FlagKeys(SweepFlags::new);
        List<String> known = new ArrayList<>(List.of("format", "title", "weeks", "mix", "slurm"));
        known.addAll(keys.keys());
        study.allowOnly(known);
        if (!study.has("bids") && overrides.values("--bids").isEmpty()) {
            throw study.bad("bids", "the study has no bids", "Add, above the first table, bids = [0, -26, -75]");
        }
        // One thread a run fills the cores best, and gives the same schedules on every machine.
        GivenFlags defaults = keys.flag("threads", "1");
        if (study.has("weeks")) {
            defaults = defaults.overriddenBy(keys.flag("hours", "168"));
        }
        return new Study(
                study.text("title").orElse(String.valueOf(file.getFileName())),
                Grid.of(study, keys, defaults, overrides),
                study.section("slurm").map(Study::slurm).orElse(GivenFlags.NONE));
    }

    private static GivenFlags slurm(Section table) {
        FlagKeys keys = new FlagKeys(SlurmFlags::new);
        table.allowOnly(keys.keys());
        return table.keys().stream()
                .map(key -> keys.flag(key, table, key, table.texts(key)))
                .reduce(GivenFlags.NONE, GivenFlags::overriddenBy);
    }

    private static TomlParseResult parse(Path file) throws IOException {
        if (Files.isDirectory(file) || Files.size(file) > MOST_BYTES) {
            throw new BadInputException(file + " is a folder, or too large for a study file. Give a TOML file.");
        }
        StringWriter text = new StringWriter();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            Decoding.reader(in, TableOptions.DEFAULT).transferTo(text);
        } catch (CharacterCodingException e) {
            throw new BadInputException(file + " is not text in a known encoding. Save it as UTF-8.", e);
        }
        TomlParseResult toml;
        try {
            toml = Toml.parse(text.toString());
        } catch (StackOverflowError e) {
            throw new BadInputException(file + " nests its lists or tables too deeply. Check its brackets.", e);
        }
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            throw BadInputException.at(
                    file.toString(),
                    error.position().line(),
                    error.getMessage() + " (column " + error.position().column() + ")",
                    "In TOML, text stands in straight quotes, and a path with backslashes in single ones");
        }
        return toml;
    }
}
