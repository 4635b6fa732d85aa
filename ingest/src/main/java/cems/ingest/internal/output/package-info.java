/** Files and folders that appear whole or not at all. */
@NullMarked
package cems.ingest.internal.output;

import org.jspecify.annotations.NullMarked;
