/** Finds the files in folders, zips and gzips, within limits on depth and expansion. */
@NullMarked
package cems.ingest.internal.archive;

import org.jspecify.annotations.NullMarked;
