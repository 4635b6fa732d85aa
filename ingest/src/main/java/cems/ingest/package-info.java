/** Outside files become typed records: tables, monitor records, series and the store. */
@NullMarked
package cems.ingest;

import org.jspecify.annotations.NullMarked;
