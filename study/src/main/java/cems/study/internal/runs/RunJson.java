package cems.study.internal.runs;

import cems.ingest.BadInputException;
import cems.ingest.internal.output.OutputFile;
import cems.study.internal.json.JsonWriter;
import cems.study.internal.json.RecordJson;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Records as JSON files, with keys in snake case. */
final class RunJson {
    private RunJson() {}

    static void write(Path file, Object value) throws IOException {
        OutputFile.writeText(file, out -> JsonWriter.write(out, value));
    }

    static <T> T read(Path file, Class<T> type) throws IOException {
        JsonNode tree = RecordJson.MAPPER.readValue(Files.readAllBytes(file), JsonNode.class);
        int format = tree.path("format_version").asInt();
        if (format > RunRecord.FORMAT) {
            throw new BadInputException(file + " is in format " + format + ", from a later release. Use that release.");
        }
        if (format == 1) {
            FirstFormat.migrate(tree);
        }
        return RecordJson.MAPPER.treeToValue(tree, type);
    }
}
