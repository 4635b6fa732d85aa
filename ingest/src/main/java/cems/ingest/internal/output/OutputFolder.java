package cems.ingest.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Writes a command's results into a draft folder and then moves them into place. A new folder appears in one step. In
 * a folder that exists, each result replaces its namesake in one step and the user's other files stay.
 */
public final class OutputFolder {
    private OutputFolder() {}

    /** Fails now, before any long work, if results could not be written to {@code target}. */
    public static void check(Path target) {
        Drafts.requireWritable(target);
    }

    /**
     * Lets {@code content} fill a draft folder, and publishes it if that succeeds.
     *
     * @param outdated files or folders that an earlier run may have left in the target, and that must not pass for
     *     results of this one
     */
    public static void write(Path target, OutputFile.Content<Path> content, String... outdated) throws IOException {
        check(target);
        Path folder = target.toAbsolutePath();
        Path home = Files.isDirectory(folder) ? folder : Files.createDirectories(Drafts.folderOf(folder));
        Path draft = Files.createDirectory(Drafts.nameIn(home));
        try {
            content.writeTo(draft);
            for (String name : outdated) {
                if (!Files.isRegularFile(draft.resolve(name))) {
                    Drafts.deleteTree(folder.resolve(name));
                }
            }
            publish(draft, folder);
        } finally {
            Drafts.deleteTree(draft);
        }
    }

    private static void publish(Path draft, Path target) throws IOException {
        if (Files.isDirectory(draft) && Files.isDirectory(target)) {
            for (Path entry : Drafts.entries(draft)) {
                publish(entry, target.resolve(entry.getFileName()));
            }
        } else {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }
}
