package cems.ingest.internal.formats;

import cems.ingest.TableOptions;
import cems.ingest.internal.archive.Input;
import cems.ingest.internal.table.Limits;
import cems.ingest.internal.table.Lines;
import cems.ingest.internal.table.RawRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A JSON file's records as rows. A first pass collects the keys, since a record may leave out those that are null. */
final class JsonLines implements Lines {
    private final JsonRecords records;
    private final List<String> keys;
    private final boolean countsRecords;
    private long count = -1;

    private JsonLines(JsonRecords records, List<String> keys, boolean countsRecords) {
        this.records = records;
        this.keys = keys;
        this.countsRecords = countsRecords;
    }

    static JsonLines open(Input input, TableOptions options) throws IOException {
        Set<String> keys = new LinkedHashSet<>();
        boolean shareLines = false;
        try (JsonRecords records = new JsonRecords(input, options)) {
            long lastLine = 0;
            for (JsonRecords.Members members = records.next(); members != null; members = records.next()) {
                if (keys.addAll(members.texts().keySet())
                        && (keys.size() > Limits.FIELDS || String.join("", keys).length() > Limits.ROW_CHARS)) {
                    throw records.bad("the records have more keys than the limit of " + Limits.FIELDS);
                }
                shareLines |= members.line() == lastLine;
                lastLine = members.line();
            }
        }
        return new JsonLines(new JsonRecords(input, options), List.copyOf(keys), shareLines);
    }

    /** Whether rows bear the numbers of their records, because several stand on one line. */
    boolean countsRecords() {
        return countsRecords;
    }

    @Override
    public @Nullable RawRow next() throws IOException {
        if (++count == 0) {
            return new RawRow(1, keys);
        }
        JsonRecords.Members members = records.next();
        if (members == null) {
            return null;
        }
        List<String> cells = new ArrayList<>(keys.size());
        keys.forEach(key -> cells.add(members.texts().getOrDefault(key, "")));
        return new RawRow(countsRecords ? count : members.line(), cells);
    }

    @Override
    public void close() throws IOException {
        records.close();
    }
}
