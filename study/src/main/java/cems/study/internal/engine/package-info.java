/** Where numbered tasks are carried out: on this machine's cores, or by Slurm. */
@NullMarked
package cems.study.internal.engine;

import org.jspecify.annotations.NullMarked;
