/** What every method shares while it runs: the clock, the best plan and bound, and the dispatch LP. */
@NullMarked
package cems.model.internal.search;

import org.jspecify.annotations.NullMarked;
