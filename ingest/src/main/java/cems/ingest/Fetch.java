package cems.ingest;

import cems.ingest.internal.fetch.BulkFile;
import cems.ingest.internal.fetch.Catalogue;
import cems.ingest.internal.fetch.Download;
import cems.ingest.internal.fetch.EpaService;
import cems.ingest.internal.output.Drafts;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Downloads hourly records and unit attributes from EPA's bulk-file service.
 *
 * <pre>{@code
 * List<Path> files = Fetch.into(Path.of("data-raw")).run(2023, List.of("TX"), List.of());
 * }</pre>
 */
public final class Fetch {
    /** The environment variable that holds the user's key. */
    public static final String KEY_VARIABLE = EpaService.KEY_VARIABLE;

    /** Hears how a download goes. */
    @FunctionalInterface
    public interface Listener {
        /** Called as a file grows. */
        void received(Path file, long bytes, long total);
    }

    private final Path folder;
    private URI service = URI.create("https://api.epa.gov/easey/");
    private @Nullable String key = System.getenv(KEY_VARIABLE);
    private Consumer<String> notices = System.err::println;
    private Listener progress = (file, bytes, total) -> {};

    private Fetch(Path folder) {
        this.folder = folder;
    }

    /** Prepares to download into this folder, which is made if need be. */
    public static Fetch into(Path folder) {
        return new Fetch(folder);
    }

    /** Uses a mirror, which then receives the key. */
    public Fetch service(URI address) {
        service = address;
        return this;
    }

    /** Uses this key, and not the one in {@link #KEY_VARIABLE}. */
    public Fetch key(String apiKey) {
        key = apiKey;
        return this;
    }

    /** Receives a sentence for each file and each wait. By default they go to standard error. */
    public Fetch notices(Consumer<String> listener) {
        notices = listener;
        return this;
    }

    /** Reports progress. */
    public Fetch progress(Listener listener) {
        progress = listener;
        return this;
    }

    /** Gets a year's files for some states, the nation's for some quarters, and the unit attributes. Returns them all. */
    public List<Path> run(int year, List<String> states, List<Integer> quarters) throws IOException {
        if (states.isEmpty() && quarters.isEmpty()) {
            throw new BadInputException("Say what to download, with --state TX or --quarter 1.");
        }
        EpaService epa = new EpaService(service, key, Duration.ofSeconds(1), notices);
        Drafts.requireWritable(folder);
        Catalogue catalogue = Catalogue.of(epa);
        List<BulkFile> wanted = new ArrayList<>();
        states.forEach(state -> wanted.add(catalogue.state(state, year)));
        quarters.forEach(quarter -> wanted.add(catalogue.quarter(quarter, year)));
        catalogue
                .facilities(year)
                .ifPresentOrElse(wanted::add, () -> notices.accept("EPA lists no unit attributes for " + year + "."));
        List<Path> files = new ArrayList<>();
        for (BulkFile file : wanted) {
            Download download = new Download(epa, file, folder);
            if (download.isUpToDate()) {
                notices.accept(file.name() + " is up to date.");
            } else {
                notices.accept(
                        String.format(Locale.ROOT, "Downloading %s, %,.1f MB.", file.name(), file.bytes() / 1e6));
                download.run(bytes -> progress.received(download.target(), bytes, file.bytes()));
            }
            files.add(download.target());
        }
        return files;
    }
}
