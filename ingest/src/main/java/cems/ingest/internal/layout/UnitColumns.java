package cems.ingest.internal.layout;

import cems.ingest.Attribute;
import cems.ingest.Rejection;
import cems.ingest.internal.spool.RowOwner;
import cems.ingest.internal.store.UnitKey;
import cems.ingest.internal.table.CellText;
import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Table;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns that say which unit a row is about and describe it. Hourly and attribute files both have them. */
public record UnitColumns(Column facilityId, Column unitId, Map<Attribute, Column> texts) {
    /** The attributes that are numbers, and so depend on a file's decimal mark. */
    static final Set<Attribute> NUMERIC =
            EnumSet.of(Attribute.MAX_HEAT_MMBTU_PER_H, Attribute.LATITUDE, Attribute.LONGITUDE);

    private static final int LONGEST_ID = 64;
    private static final int LONGEST_TEXT = 2000;
    private static final Pattern STATE = Pattern.compile("([A-Za-z]{2})?");
    private static final Pattern PLAIN_FACILITY_ID = Pattern.compile("[1-9][0-9]{0,8}");
    private static final String UNIT_LEVEL = "In EPA's custom data download, choose the aggregation \"Unit\"";

    static UnitColumns of(Table table) {
        Column facilityId = table.require(ColumnNames.FACILITY_ID);
        Column unitId = table.find(ColumnNames.UNIT_ID)
                .orElseThrow(() -> table.badHeader(
                        "there is no column \"Unit ID\", so this is a facility-level download", UNIT_LEVEL));
        if (unitId.name().equalsIgnoreCase("unit_id") && !facilityId.name().equalsIgnoreCase("facility_id")) {
            throw table.badHeader(
                    "there is no column \"Unit ID\", and " + CellText.quote(unitId.name()) + " is EPA's internal key",
                    UNIT_LEVEL + ", and keep that column");
        }
        Map<Attribute, Column> texts = new EnumMap<>(Attribute.class);
        for (Attribute attribute : EnumSet.complementOf(EnumSet.copyOf(NUMERIC))) {
            table.find(ColumnNames.of(attribute)).ifPresent(column -> texts.put(attribute, column));
        }
        return new UnitColumns(facilityId, unitId, texts);
    }

    /** All of these columns. */
    public List<Column> all() {
        List<Column> all = new ArrayList<>(List.of(facilityId, unitId));
        all.addAll(texts.values());
        return all;
    }

    RowOwner read(Row row) throws BadRow {
        BadRow.unless(Rejection.WRONG_FIELD_COUNT, () -> row.text(unitId));
        return BadRow.unless(Rejection.BAD_ID, () -> {
            int facility = row.integer(facilityId);
            if (facility <= 0) {
                throw row.bad(facilityId, "which is no plant number", "Give EPA's facility id, such as 3470");
            }
            Function<Column, String> cells =
                    column -> column.equals(unitId) ? row.text(column) : row.optionalText(column);
            Column faulty = faulty(cells);
            if (faulty == null) {
                return owner(facility, cells);
            } else if (faulty.equals(unitId) && row.text(unitId).length() > LONGEST_ID) {
                throw row.bad(
                        unitId,
                        "which has " + row.text(unitId).length() + " characters, and the limit for a unit id is "
                                + LONGEST_ID,
                        "Give EPA's id, such as WAP5");
            } else if (faulty.equals(unitId)) {
                throw row.bad(unitId, "which is no unit id", "Give EPA's id, such as WAP5, on every row");
            }
            throw faulty.equals(texts.get(Attribute.STATE))
                    ? row.bad(faulty, "which is no state", "Write two letters, such as TX")
                    : row.bad(
                            faulty,
                            "which is longer than the limit of " + LONGEST_TEXT + " characters",
                            "Check the row's quotes");
        });
    }

    /** The same from a row's cells, if nothing in them is unusual. */
    public Optional<RowOwner> readPlain(Function<Column, String> cells) {
        String facility = cells.apply(facilityId);
        return PLAIN_FACILITY_ID.matcher(facility).matches()
                        && faulty(cells) == null
                        && texts.values().stream().map(cells).noneMatch(CellText::isMissing)
                ? Optional.of(owner(Integer.parseInt(facility), cells))
                : Optional.empty();
    }

    private @Nullable Column faulty(Function<Column, String> cells) {
        String id = cells.apply(unitId);
        if (id.isEmpty() || id.length() > LONGEST_ID || id.chars().anyMatch(Character::isISOControl)) {
            return unitId;
        }
        for (Map.Entry<Attribute, Column> column : texts.entrySet()) {
            String text = cells.apply(column.getValue());
            if (text.length() > LONGEST_TEXT
                    || (column.getKey() == Attribute.STATE
                            && !STATE.matcher(text).matches())) {
                return column.getValue();
            }
        }
        return null;
    }

    private RowOwner owner(int facility, Function<Column, String> cells) {
        Map<Attribute, String> attributes = new EnumMap<>(Attribute.class);
        for (Map.Entry<Attribute, Column> column : texts.entrySet()) {
            String text = cells.apply(column.getValue());
            if (!text.isEmpty()) {
                attributes.put(
                        column.getKey(), column.getKey() == Attribute.STATE ? text.toUpperCase(Locale.ROOT) : text);
            }
        }
        return new RowOwner(new UnitKey(facility, cells.apply(unitId)), attributes);
    }
}
