package cems.ingest.internal.output;

import cems.ingest.BadInputException;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;

/** Writes one file beside its target and then moves it there, so that nobody sees half of it. */
public final class OutputFile {
    private OutputFile() {}

    /** Fills a draft. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T draft) throws IOException;
    }

    /**
     * Fails now, before any long work, if the target could not be written, is an input, or holds something that is
     * not ours. A file that stands alone has no {@link Manifest}, and is told by how it begins.
     *
     * @param ours a pattern for the first bytes of every file of this kind that any release wrote
     */
    public static void check(Path target, String ours, Collection<Path> inputs) throws IOException {
        requireNoFolder(target);
        if (Files.isRegularFile(target)) {
            requireNoInput(target, inputs);
            if (Files.size(target) > 0 && !Drafts.beginsWith(target, ours)) {
                throw Manifest.foreign(target, "");
            }
        } else if (!Files.exists(target)) {
            Drafts.requireWritable(Drafts.folderOf(target));
        }
    }

    /** Writes UTF-8 text, creating the folders above it. */
    public static void writeText(Path target, Content<Writer> content) throws IOException {
        write(target, draft -> {
            try (Writer writer = Files.newBufferedWriter(draft, StandardCharsets.UTF_8)) {
                content.writeTo(writer);
            }
        });
    }

    /** Lets {@code content} create a draft file, which then replaces the target. */
    public static void write(Path target, Content<Path> content) throws IOException {
        requireNoFolder(target);
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            // A move would replace the pipe or device itself.
            content.writeTo(target);
            return;
        }
        Path file = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
        Path folder = Drafts.folderOf(file);
        Drafts.requireWritable(folder);
        Files.createDirectories(folder);
        Path draft = Drafts.nameIn(folder);
        try {
            content.writeTo(draft);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    static void requireNoInput(Path output, Collection<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
                throw new BadInputException(
                        "The output would replace the input " + input + ". Choose another place for the output.");
            }
        }
    }

    private static void requireNoFolder(Path target) {
        if (Files.isDirectory(target)) {
            throw new BadInputException(target + " is a folder. Give the name of a file to write.");
        }
    }
}
