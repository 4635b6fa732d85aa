package cems.cli.store;

import cems.ingest.Store;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag {@code --store}, and the store that is meant without it. */
public final class StoreFlag {
    @Option(
            names = "--store",
            paramLabel = "DIR",
            description = "The store. Default: the variable CEMS_STORE, else .cems/store in your home folder.")
    private @Nullable Path folder;

    public Path folder() {
        if (folder != null) {
            return folder;
        }
        Map<String, String> environment = System.getenv();
        String named = environment.getOrDefault("CEMS_STORE", "");
        String home = environment.getOrDefault("HOME", "");
        return named.isBlank()
                ? Path.of(home.isBlank() ? System.getProperty("user.home") : home, ".cems", "store")
                : Path.of(named);
    }

    public Store open() {
        return Store.open(folder());
    }
}
