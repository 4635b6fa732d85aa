package cems.model;

/**
 * What one more MW of a limit would save in one hour.
 *
 * @param corridor the id of the line, link or interface
 * @param outage the id of the line after whose loss the limit binds, or empty if it binds with all in service
 * @param perMwh above 0 where the forward limit binds, and below 0 where the backward one does
 */
public record ShadowPrice(String corridor, String outage, double perMwh) {}
