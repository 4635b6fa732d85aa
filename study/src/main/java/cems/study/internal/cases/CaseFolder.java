package cems.study.internal.cases;

import cems.ingest.BadInputException;
import cems.study.Settings;
import cems.study.internal.settings.CaseKeys;
import cems.study.internal.settings.Key;
import cems.study.internal.settings.Keys;
import cems.study.internal.settings.TomlSection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a case folder states: the keys of its {@code case.toml}, and the tables that stand beside it under their usual names.
 *
 * @param about the table {@code [about]}, which says where the case came from and which changes no schedule
 */
record CaseFolder(Path toml, String title, Map<String, String> about, Settings settings) {
    static final String TOML = "case.toml";
    static final int FORMAT = 1;

    /** The keys whose file is found by its name, which is the key's: {@code fuel-prices.csv}. */
    static final List<Key<Path>> TABLES = List.of(
            CaseKeys.FLEET,
            CaseKeys.SERIES,
            CaseKeys.OUTAGES,
            CaseKeys.FUEL_PRICES,
            CaseKeys.STORAGE,
            CaseKeys.HYDRO,
            CaseKeys.HYDRO_BUDGETS,
            CaseKeys.RENEWABLES,
            CaseKeys.HISTORY,
            CaseKeys.BUSES,
            CaseKeys.LINES,
            CaseKeys.LINE_LIMITS,
            CaseKeys.BUS_DEMAND);

    static String fileName(Key<Path> table) {
        return table.key().replace('_', '-') + ".csv";
    }

    static Path in(Path folder, Key<Path> table) {
        return folder.resolve(fileName(table));
    }

    /** The folder at this path, or the one whose TOML file this is. */
    static Optional<CaseFolder> at(Path path) throws IOException {
        Path toml = Files.isDirectory(path) ? path.resolve(TOML) : path;
        return toml.toString().endsWith(".toml") && Files.exists(toml) ? Optional.of(read(toml)) : Optional.empty();
    }

    private static CaseFolder read(Path toml) throws IOException {
        TomlSection top = TomlSection.read(toml, FORMAT);
        List<String> keys = Keys.of("CASE").stream()
                .filter(key -> !key.equals(CaseKeys.CASE))
                .map(Key::key)
                .toList();
        List<String> known = new ArrayList<>(keys);
        known.addAll(List.of("format", "title", "about"));
        top.allowOnly(known);
        Settings settings = Settings.NONE;
        for (Key<Path> table : TABLES) {
            List<Path> found = Stream.of(fileName(table), fileName(table).replace(".csv", ".xlsx"))
                    .map(toml::resolveSibling)
                    .filter(file -> !top.has(table.key()) && Files.exists(file))
                    .toList();
            if (found.size() > 1) {
                throw new BadInputException("Both " + found.get(0) + " and " + found.get(1)
                        + " exist. Remove one, or name one in " + TOML + " with the key " + table.key() + ".");
            }
            settings = found.isEmpty() ? settings : settings.with(table.key(), found);
        }
        for (String key : top.keys()) {
            settings = keys.contains(key) ? settings.overriddenBy(top.setting(key)) : settings;
        }
        Map<String, String> about = new LinkedHashMap<>();
        top.section("about")
                .ifPresent(table -> table.keys().forEach(key -> about.put(key, String.join(", ", table.texts(key)))));
        return new CaseFolder(toml, top.text("title").orElse(""), about, settings);
    }
}
