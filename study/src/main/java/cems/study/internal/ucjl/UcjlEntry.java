package cems.study.internal.ucjl;

import cems.ingest.BadInputException;
import cems.ingest.internal.table.CellText;
import cems.study.internal.exchange.LeftOut;
import cems.study.internal.json.JsonValue;
import cems.study.internal.network.NetworkDraft.Origin;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;

/** One named object of an instance. It remembers which keys were asked for, so that the others can be listed. */
final class UcjlEntry implements Origin {
    private final String id;
    private final JsonValue json;
    private final int hours;
    private final Set<String> asked = new HashSet<>();

    UcjlEntry(String id, JsonValue json, int hours) {
        this.id = id;
        this.json = json;
        this.hours = hours;
    }

    String id() {
        return id;
    }

    int hours() {
        return hours;
    }

    /** A null is no value. */
    Optional<JsonValue> find(String key) {
        asked.add(key);
        return json.find(key).filter(value -> !value.isNull());
    }

    JsonValue get(String key) {
        return find(key).orElseGet(() -> json.get(key));
    }

    /** A value for each hour, of a key that has one or one for each. */
    List<JsonValue> each(JsonValue value) {
        if (value.isList() && value.asList().size() != hours) {
            throw value.bad(
                    "has " + value.asList().size() + " values for " + hours + " hours", "Give one, or one for each");
        }
        return value.isList() ? value.asList() : Collections.nCopies(hours, value);
    }

    double[] series(JsonValue value) {
        return each(value).stream().mapToDouble(JsonValue::number).toArray();
    }

    double[] series(String key, double otherwise) {
        return find(key)
                .map(this::series)
                .orElseGet(() ->
                        DoubleStream.generate(() -> otherwise).limit(hours).toArray());
    }

    /** The one number of a series that must not change. */
    double constant(JsonValue value) {
        double[] values = value.isList() ? series(value) : new double[] {value.number()};
        if (!isConstant(values)) {
            throw value.bad("changes by the hour, which cems cannot model", "Give one value for all hours");
        }
        return values[0];
    }

    double constant(String key, double otherwise) {
        return find(key).map(this::constant).orElse(otherwise);
    }

    static boolean isConstant(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == values[0]);
    }

    /** Lists the keys that nobody asked for, but for those that state nothing. */
    void listUnread(String section, LeftOut leftOut) {
        json.members().forEach((key, value) -> {
            if (!asked.contains(key)
                    && !value.isNull()
                    && !value.asList().stream().allMatch(item -> item.text().matches("0(\\.0)?"))) {
                leftOut.add(CellText.quote(key) + " of " + section, id);
            }
        });
    }

    @Override
    public BadInputException bad(String problem, String fix) {
        return json.bad("cannot be used: " + problem, fix);
    }
}
