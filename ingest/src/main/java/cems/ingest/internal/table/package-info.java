/** The one reader for tables as people save them, and the one CSV writer. */
@NullMarked
package cems.ingest.internal.table;

import org.jspecify.annotations.NullMarked;
