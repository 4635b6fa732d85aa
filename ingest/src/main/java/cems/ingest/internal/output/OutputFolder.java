package cems.ingest.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes a command's results into a draft folder and then moves them into place. Only files that the {@link Manifest}
 * shows to be ours are ever replaced or removed.
 *
 * <p>A writer states the {@code names} of all that it may write, as globs such as {@code fleet.csv} and {@code
 * units/*.html}. Our earlier files of those names are removed, lest they pass for new results, and so are the CSV files
 * of an earlier report. Anybody else's file of such a name stops the command.
 */
public final class OutputFolder {
    private final Path folder;
    private final Manifest manifest;
    private final List<String> outdated = new ArrayList<>();
    private final Map<String, OutputFolder> inner = new TreeMap<>();

    private OutputFolder(Path folder) throws IOException {
        Drafts.requireWritable(folder);
        this.folder = folder;
        this.manifest = Manifest.of(folder);
    }

    /** Fails now, before any long work, if results of these names could not be written or would replace an input. */
    public static void check(Path target, Collection<String> names, Collection<Path> inputs) throws IOException {
        new OutputFolder(target).survey(names, inputs);
    }

    /** Lets {@code content} fill a draft folder, and publishes it if that succeeds. A new folder appears in one step. */
    public static void write(Path target, Collection<String> names, OutputFile.Content<Path> content)
            throws IOException {
        Drafts.requireWritable(target);
        Path home = Files.isDirectory(target) ? target : Files.createDirectories(Drafts.folderOf(target));
        Path draft = Files.createDirectory(Drafts.nameIn(home));
        try {
            content.writeTo(draft);
            OutputFolder output = new OutputFolder(target).survey(names, List.of());
            output.requireRoomFor(draft);
            output.publish(draft);
        } finally {
            Drafts.deleteTree(draft);
        }
    }

    /** The names, as seen from the folder above {@code folder}. */
    public static List<String> under(String folder, Collection<String> names) {
        return names.stream().map(name -> folder + "/" + name).toList();
    }

    /** Finds what has one of the names, and fails if that is not ours or is among the inputs. */
    private OutputFolder survey(Collection<String> names, Collection<Path> inputs) throws IOException {
        List<Path> entries = Files.isDirectory(folder) ? Drafts.entries(folder) : List.of();
        Map<String, PathMatcher> globs = new HashMap<>();
        for (Path entry : entries) {
            String name = entry.getFileName().toString();
            List<String> below = new ArrayList<>();
            boolean named = false;
            for (String each : names) {
                String[] parts = each.split("/", 2);
                if (globs.computeIfAbsent(parts[0], this::glob).matches(entry.getFileName())) {
                    named |= parts.length == 1;
                    below.addAll(List.of(parts).subList(1, parts.length));
                }
            }
            if (named || (names.contains("report.html") && isOfReport(name) && manifest.lists(name))) {
                OutputFile.requireNoInput(entry, inputs);
                manifest.requireReplaceable(name);
                outdated.add(name);
            } else if (!below.isEmpty()) {
                inner.put(name, new OutputFolder(entry).survey(below, inputs));
            }
        }
        return this;
    }

    private PathMatcher glob(String name) {
        return folder.getFileSystem().getPathMatcher("glob:" + name);
    }

    private static boolean isOfReport(String name) {
        return name.endsWith(".csv") && (name.startsWith("chart-") || name.startsWith("table-"));
    }

    /** Holds for what was really written, whether or not the writer named it. */
    private void requireRoomFor(Path draft) throws IOException {
        for (Path entry : Drafts.entries(draft)) {
            String name = entry.getFileName().toString();
            if (Files.isDirectory(entry)) {
                OutputFolder below = inner.get(name);
                if (below == null) {
                    below = new OutputFolder(folder.resolve(name));
                    inner.put(name, below);
                }
                below.requireRoomFor(entry);
            } else if (!name.equals(Manifest.FILE)) {
                manifest.requireReplaceable(name);
            }
        }
    }

    /** Moves the draft's files in. If there is no such draft, only the outdated files go. */
    private void publish(Path draft) throws IOException {
        if (!Files.exists(folder)) {
            Manifest.listAll(draft);
            Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
            return;
        }
        for (Map.Entry<String, OutputFolder> each : inner.entrySet()) {
            each.getValue().publish(draft.resolve(each.getKey()));
        }
        Map<String, String> fresh = Files.isDirectory(draft) ? Manifest.fingerprintsIn(draft) : Map.of();
        // Both the old files and the new are listed meanwhile, so that a crash leaves none that is not ours.
        fresh.forEach(manifest::add);
        manifest.save();
        for (String name : outdated) {
            if (!fresh.containsKey(name)) {
                Files.deleteIfExists(folder.resolve(name));
                manifest.forget(name);
            }
        }
        for (Map.Entry<String, String> each : fresh.entrySet()) {
            Files.move(draft.resolve(each.getKey()), folder.resolve(each.getKey()), StandardCopyOption.ATOMIC_MOVE);
            manifest.forget(each.getKey());
            manifest.add(each.getKey(), each.getValue());
        }
        manifest.save();
        removeIfEmptied();
    }

    private void removeIfEmptied() throws IOException {
        boolean held = !outdated.isEmpty() || inner.values().stream().anyMatch(each -> !Files.exists(each.folder));
        if (held
                && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                && Drafts.entries(folder).isEmpty()) {
            Files.delete(folder);
        }
    }
}
