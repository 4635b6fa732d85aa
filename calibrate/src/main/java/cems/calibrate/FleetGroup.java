package cems.calibrate;

/**
 * The units of one fuel and type. Capacity and output are sums, and the other figures are medians.
 *
 * @param minShare QMIN over QMAX
 * @param mmbtuPerMwh the average heat rate at QMAX
 * @param startupMmbtuPerMw S over QMAX
 */
public record FleetGroup(
        String fuel,
        String type,
        int units,
        double capacityMw,
        double grossMwh,
        double minShare,
        double mmbtuPerMwh,
        double startupMmbtuPerMw,
        double minDownHours,
        double minUpHours) {}
