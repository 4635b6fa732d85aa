/** JSON and other people's Parquet, presented as tables. */
@NullMarked
package cems.ingest.internal.formats;

import org.jspecify.annotations.NullMarked;
