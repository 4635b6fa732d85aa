package cems.ingest.internal.spool;

import cems.ingest.Attribute;
import cems.ingest.internal.store.UnitKey;
import java.util.Map;

/** The unit that a row belongs to, and what the row says about it. Blank attributes are left out. */
public record RowOwner(UnitKey unit, Map<Attribute, String> attributes) {}
