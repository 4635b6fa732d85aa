package cems.model;

/**
 * One broken rule.
 *
 * @param unit the id of the unit or storage plant, or the name of the renewable; empty for a rule of the whole system
 * @param hour counted from 0; the last one for a rule over all hours
 * @param message a sentence that names the unit, the time and the amounts
 */
public record Violation(Rule rule, String unit, int hour, String message) {}
