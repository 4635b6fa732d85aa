/** Learns how a fleet behaved, as costs and restrictions of a case. */
@NullMarked
package cems.calibrate.internal.behaviour;

import org.jspecify.annotations.NullMarked;
