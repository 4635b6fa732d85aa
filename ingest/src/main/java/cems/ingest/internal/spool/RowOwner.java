package cems.ingest.internal.spool;

import cems.ingest.Attribute;
import cems.ingest.internal.store.UnitKey;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The unit that a row belongs to, and what the row says about it. Blank attributes are left out. */
public record RowOwner(UnitKey unit, Map<Attribute, String> attributes) {
    // Written out, because the generated ones take a short run long to link.
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof RowOwner owner && unit.equals(owner.unit) && attributes.equals(owner.attributes));
    }

    @Override
    public int hashCode() {
        return unit.hashCode();
    }
}
