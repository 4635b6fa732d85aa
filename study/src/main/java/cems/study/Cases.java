package cems.study;

import cems.model.Case;
import cems.study.internal.cases.CaseExport;
import cems.study.internal.cases.CaseReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Reads and writes cases. Bad input throws a {@link cems.ingest.BadInputException} with the file, line and likely fix. */
public final class Cases {
    /** What a case can be written as. Later releases may add some. */
    public enum Format {
        /** Our own case folder. */
        CASE,
        /** One file with the tight MILP, for any solver. */
        MPS,
        /** One JSON file of pglib-uc. */
        PGLIB,
        /** A folder of CSV files for PyPSA. */
        PYPSA
    }

    /**
     * What was written.
     *
     * @param losses a phrase for each thing that the case has and the format cannot hold
     */
    public record Exported(Case problem, List<String> losses) {}

    private Cases() {}

    /** Reads a case folder, or another tool's case. Notices go to standard error. */
    public static Case read(Path path) throws IOException {
        return read(Settings.NONE.with("case", path), System.err::println);
    }

    /** Reads the case that the settings state, and tells {@code notices} of each default and oddity. */
    public static Case read(Settings settings, Consumer<String> notices) throws IOException {
        return new CaseReader(settings).read(notices);
    }

    /** Writes a case whole or not at all, and never over a file that is not ours. A file named {@code .gz} is gzipped. */
    public static Exported export(Case problem, Format format, Path target) throws IOException {
        CaseExport export = new CaseExport(format, target, List.of());
        return new Exported(problem, export.write(problem));
    }

    /** The same for the case that the settings state. A case folder keeps as settings what flags may later replace. */
    public static Exported export(Settings settings, Format format, Path target, Consumer<String> notices)
            throws IOException {
        CaseReader reader = new CaseReader(settings);
        CaseExport export = new CaseExport(format, target, reader.files());
        Case problem = reader.read(notices);
        return new Exported(problem, export.write(problem, reader));
    }
}
