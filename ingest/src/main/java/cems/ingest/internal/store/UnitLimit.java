package cems.ingest.internal.store;

import cems.ingest.BadInputException;
import java.util.HashSet;
import java.util.Set;

/** Refuses a file that names several times more units than EPA has, before they fill the memory. */
public final class UnitLimit {
    private static final int MOST = 40_000;

    private final String file;
    private final Set<UnitKey> units = new HashSet<>();

    public UnitLimit(String file) {
        this.file = file;
    }

    public void count(UnitKey unit) {
        if (units.add(unit) && units.size() > MOST) {
            throw new BadInputException(file + " names more units than the limit of " + MOST + ", such as " + unit
                    + ". Check that its facility and unit columns hold ids.");
        }
    }
}
