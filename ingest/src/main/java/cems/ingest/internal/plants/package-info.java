/** The layouts of files on plants, net generation and fuel prices, and the units of a balancing authority. */
@NullMarked
package cems.ingest.internal.plants;

import org.jspecify.annotations.NullMarked;
