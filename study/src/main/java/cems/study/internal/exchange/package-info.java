/** Other tools' formats: pglib-uc in and out, and PyPSA and MPS out. */
@NullMarked
package cems.study.internal.exchange;

import org.jspecify.annotations.NullMarked;
