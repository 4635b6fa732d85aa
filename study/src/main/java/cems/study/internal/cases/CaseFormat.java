package cems.study.internal.cases;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.model.Case;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Another tool's way to store a case, which {@code --case} tells by its content. */
public interface CaseFormat {
    /** In the order in which they are tried. */
    static List<CaseFormat> all() {
        return List.of(NetworkFormat.UCJL, new PglibFormat(), NetworkFormat.MATPOWER, NetworkFormat.RTS);
    }

    /** The format of this file or folder. */
    static CaseFormat of(Path path) throws IOException {
        if (!Files.exists(path)) {
            throw new NoSuchFileException(path.toString());
        }
        for (CaseFormat format : all()) {
            if (format.recognises(path)) {
                return format;
            }
        }
        String others = all().stream().map(CaseFormat::title).collect(Collectors.joining(", "));
        throw new BadInputException(
                Files.isDirectory(path)
                        ? path + " has no " + CaseFolder.TOML + ", and is no case of " + others
                                + ". Beside a fleet.csv and a series.csv, an empty " + CaseFolder.TOML + " will do."
                        : path + " is no case of " + others
                                + ". Give --case a case folder, or give tables with --fleet and --series.");
    }

    /** As messages call it. */
    String title();

    /** Whether the file or folder looks like this format. It need not be sound. */
    boolean recognises(Path path) throws IOException;

    /** Notices go to those of the options. */
    Case read(Path path, TableOptions options) throws IOException;

    /** The same case with the series that then happened, if the format holds forecasts and actuals. */
    default Optional<Case> readActuals(Path path, TableOptions options) {
        return Optional.empty();
    }

    /** Whether it states fuels, emissions and which sources are wind, and not only dollars. */
    default boolean namesFuels() {
        return false;
    }

    /** The files that {@link #read} opens. */
    default List<Path> files(Path path, TableOptions options) {
        return List.of(path);
    }
}
