/**
 * The few Parquet encodings that the store uses, a whole column at a time, around Apache's own metadata classes. Apache's
 * writers would make ingest much slower, as {@code docs/store.md} measures.
 */
@NullMarked
package cems.ingest.internal.parquet;

import org.jspecify.annotations.NullMarked;
