package cems.study.internal.report;

import cems.model.Window;
import java.util.List;

/**
 * What a solve proved about its schedule.
 *
 * @param bound below which no schedule's objective lies; minus infinity if there is none
 * @param gap the objective's distance from the bound, as a share of the objective
 * @param withinGap whether the solve, or each of its windows, reached the gap asked for
 * @param windows of a rolling horizon; empty for a single solve
 */
public record Proof(double bound, double gap, boolean withinGap, List<Window> windows) {}
