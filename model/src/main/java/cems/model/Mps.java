package cems.model;

import cems.model.internal.mps.MpsWriter;
import java.io.IOException;
import java.io.Writer;

/** The model of {@link Method#MILP}, for any other solver. */
public final class Mps {
    private Mps() {}

    /**
     * Writes it in free MPS format, with every limit of a network. Names read {@code family(unit,hour)}, with hours from 1.
     *
     * @throws IllegalArgumentException if the network's limits are too many to state
     */
    public static void write(Case problem, Writer out) throws IOException {
        MpsWriter.write(problem, out);
    }
}
