/** A fleet's model set against the hours that it really ran: the case, what is learned for it, and the accounts. */
@NullMarked
package cems.calibrate.internal.backcast;

import org.jspecify.annotations.NullMarked;
