/** The few Parquet encodings that the store uses, a whole column at a time, around Apache's own metadata classes. */
@NullMarked
package cems.ingest.internal.parquet;

import org.jspecify.annotations.NullMarked;
