/** Holds the rows of a run on disk, sorted by unit and year, so that memory does not grow with the input. */
@NullMarked
package cems.ingest.internal.spool;

import org.jspecify.annotations.NullMarked;
