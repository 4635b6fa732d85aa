package cems.cli.study.file;

import cems.cli.cases.Flags;
import cems.ingest.BadInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Reads a study's keys as the flags of the same names, so that a new flag is a new key: {@code wind_scale = 2}. */
final class FlagKeys {
    private final Supplier<Object> declaring;
    private final Map<String, OptionSpec> byKey = new LinkedHashMap<>();

    /** Knows the flags that the annotated objects declare. */
    FlagKeys(Supplier<Object> declaring) {
        this.declaring = declaring;
        for (OptionSpec option : CommandSpec.forAnnotatedObject(declaring.get()).options()) {
            byKey.put(option.longestName().substring(2).replace('-', '_'), option);
        }
    }

    Set<String> keys() {
        return byKey.keySet();
    }

    boolean takesPairs(String name) {
        return GivenFlags.takesPairs(option(name));
    }

    boolean takesOneValue(String name) {
        return !option(name).isMultiValue() && !name.equals("bids");
    }

    /** A flag with a value of our own. */
    GivenFlags flag(String name, String value) {
        return GivenFlags.NONE.with(option(name), List.of(value));
    }

    /** A flag with a key's values, which are tried here so that a bad one is blamed on its line. */
    GivenFlags flag(String name, Section section, String key, List<String> texts) {
        GivenFlags flag = GivenFlags.NONE.with(option(name), values(name, section, key, texts));
        try {
            Flags.parse(declaring.get(), flag.words().toArray(String[]::new));
        } catch (BadInputException e) {
            throw section.bad(key, key + " cannot be " + String.join(", ", texts), String.valueOf(e.getMessage()));
        }
        return flag;
    }

    private List<String> values(String name, Section section, String key, List<String> texts) {
        if (option(name).arity().max() == 0) {
            if (!texts.equals(List.of("true")) && !texts.equals(List.of("false"))) {
                throw section.bad(key, key + " cannot be " + String.join(", ", texts), "Write true or false");
            }
            return texts.stream().filter(Boolean::parseBoolean).toList();
        }
        if (GivenFlags.takesPaths(option(name))) {
            return texts.stream()
                    .map(file -> section.input(key, file).toString())
                    .toList();
        }
        return name.equals("bids") ? List.of(String.join(",", texts)) : texts;
    }

    private OptionSpec option(String name) {
        return Objects.requireNonNull(byKey.get(name), name);
    }
}
