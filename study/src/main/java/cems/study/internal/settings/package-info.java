/** The declaration of every setting, and the TOML files that hold settings. */
@NullMarked
package cems.study.internal.settings;

import org.jspecify.annotations.NullMarked;
