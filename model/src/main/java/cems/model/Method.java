package cems.model;

/** How a case is solved. All three have the same optimum. */
public enum Method {
    /** Whatever is fastest: decomposition on large cases, and the tight MILP on small ones. */
    AUTO,
    /** A tight formulation, given whole to HiGHS. */
    MILP,
    /** The paper's equations one for one. It refuses, by name, what the paper lacks. */
    LITERAL
}
