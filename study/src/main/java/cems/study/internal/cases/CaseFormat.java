package cems.study.internal.cases;

import cems.ingest.BadInputException;
import cems.model.Case;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Another tool's way to store a case, which {@code --case} tells by its content. */
public interface CaseFormat {
    /** In the order in which they are tried. */
    static List<CaseFormat> all() {
        return List.of(new PglibFormat());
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
        String others = all().stream().map(CaseFormat::name).collect(Collectors.joining(", "));
        throw new BadInputException(
                Files.isDirectory(path)
                        ? path + " has no " + CaseFolder.TOML + ", and is no case of " + others
                                + ". Beside a fleet.csv and a series.csv, an empty " + CaseFolder.TOML + " will do."
                        : path + " is no case of " + others
                                + ". Give --case a case folder, or give tables with --fleet and --series.");
    }

    /** As messages call it. */
    String name();

    /** Whether the file or folder looks like this format. It need not be sound. */
    boolean recognises(Path path) throws IOException;

    Case read(Path path, Consumer<String> notices) throws IOException;

    /** The files that {@link #read} opens. */
    default List<Path> files(Path path) {
        return List.of(path);
    }
}
