package cems.model;

/** A unit's state in one hour: the paper's o, w and z. */
public enum UnitState {
    OFF,
    STARTING,
    ON
}
