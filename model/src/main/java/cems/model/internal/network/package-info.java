/** The home of the network: shift factors, the limits that a dispatch violates, and their MILP rows. */
@NullMarked
package cems.model.internal.network;

import org.jspecify.annotations.NullMarked;
