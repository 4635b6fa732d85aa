/** EPA's and PUDL's layouts: what their columns are called, and how a table's rows become records. */
@NullMarked
package cems.ingest.internal.layout;

import org.jspecify.annotations.NullMarked;
