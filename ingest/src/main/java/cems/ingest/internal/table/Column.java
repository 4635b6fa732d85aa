package cems.ingest.internal.table;

/** A column of a table: its place from 0, and its name as the file spells it. */
public record Column(int index, String name) {}
