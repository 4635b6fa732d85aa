package cems.ingest.internal.output;

import cems.ingest.BadInputException;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes one file beside its target and then moves it there, so that nobody sees half of it. */
public final class OutputFile {
    private OutputFile() {}

    /** Fills a draft. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T draft) throws IOException;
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
        if (Files.isDirectory(target)) {
            throw new BadInputException(target + " is a folder. Give the name of a file to write.");
        }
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
}
