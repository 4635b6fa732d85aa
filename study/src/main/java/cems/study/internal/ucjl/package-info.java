/** Reads UnitCommitment.jl's instances. */
@NullMarked
package cems.study.internal.ucjl;

import org.jspecify.annotations.NullMarked;
