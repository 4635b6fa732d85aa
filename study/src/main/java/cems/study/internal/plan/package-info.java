/** Reads a TOML study file, and unfolds it into runs. */
@NullMarked
package cems.study.internal.plan;

import org.jspecify.annotations.NullMarked;
