package cems.ingest.internal.plants;

import cems.ingest.internal.layout.BadRow;
import cems.ingest.internal.table.Row;

/** Turns the rows of one kind of file into those of the store's plant tables. It is made for one table's columns. */
interface PlantLayout {
    /** Adds nothing if it throws. */
    void read(Row row, PlantRows out) throws BadRow;

    /** Adds what had to wait for the last row. */
    default void finish(PlantRows out) {}
}
