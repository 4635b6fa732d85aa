package cems.study.internal.cases;

import cems.ingest.TableOptions;
import cems.model.Case;
import cems.study.internal.exchange.PglibReader;
import cems.study.internal.json.JsonValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** pglib-uc's JSON. Its keys come in any order, so one of them within the file's beginning tells it. */
final class PglibFormat implements CaseFormat {
    @Override
    public String title() {
        return "pglib-uc";
    }

    @Override
    public boolean recognises(Path path) throws IOException {
        String head = JsonValue.head(path);
        return Stream.of("time_periods", "demand", "reserves", "thermal_generators", "renewable_generators")
                .anyMatch(key -> head.contains('"' + key + '"') && head.contains("{"));
    }

    @Override
    public Case read(Path path, TableOptions options) throws IOException {
        return PglibReader.read(path, options.notices());
    }
}
