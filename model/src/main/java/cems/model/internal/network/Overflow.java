package cems.model.internal.network;

/** The constraint that a corridor violates most in one hour, and by how much. */
public record Overflow(FlowConstraint constraint, double mw) {}
