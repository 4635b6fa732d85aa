package cems.model.internal.instance;

import cems.model.internal.coupling.Products;
import java.util.Optional;

/** Something with rules of its own across hours, tied to the others only by the {@link Products} that it supplies. */
public interface Resource {
    /** The number of its bus. */
    int bus();

    /** A new solver of its Lagrangian subproblem, for one thread. */
    Subproblem subproblem();

    /** Why it cannot keep its own rules, if it cannot. */
    Optional<String> obstacle();

    /** No plan of it costs more. */
    double mostCost();
}
