/** Other tools' formats: pglib-uc in and out, and PyPSA and MPS out. */
@NullMarked
package cems.cli.exchange;

import org.jspecify.annotations.NullMarked;
