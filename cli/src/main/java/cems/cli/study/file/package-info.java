/** Reads a TOML study file, and unfolds it into runs. */
@NullMarked
package cems.cli.study.file;

import org.jspecify.annotations.NullMarked;
