/** What every method shares while it runs: the clock, the incumbent and the bound, and the dispatch LP. */
@NullMarked
package cems.model.internal.search;

import org.jspecify.annotations.NullMarked;
