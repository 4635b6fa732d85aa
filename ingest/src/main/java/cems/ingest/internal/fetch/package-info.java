/** Downloads from EPA's bulk-file service. */
@NullMarked
package cems.ingest.internal.fetch;

import org.jspecify.annotations.NullMarked;
