package cems.ingest.internal.layout;

import cems.ingest.Attribute;
import cems.ingest.internal.spool.RowOwner;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;

/** How far a plant's local standard time is from UTC: by the user's word, else by its state and county. */
public final class PlantZones {
    private final OptionalInt given;
    private final IntFunction<Map<Attribute, String>> plants;
    private final Map<Integer, OptionalInt> known = new HashMap<>();
    private final SortedSet<Integer> assumed = new TreeSet<>();

    /** {@code plants} gives what the attribute files say of a facility id. */
    public PlantZones(OptionalInt given, IntFunction<Map<Attribute, String>> plants) {
        this.given = given;
        this.plants = plants;
    }

    OptionalInt hoursFromUtc(RowOwner owner) {
        return given.isPresent() ? given : known.computeIfAbsent(owner.unit().facilityId(), id -> lookUp(id, owner));
    }

    /** The plants that were given the zone of most of their state, because their county is not known. */
    public SortedSet<Integer> assumed() {
        return assumed;
    }

    private OptionalInt lookUp(int facilityId, RowOwner owner) {
        Map<Attribute, String> plant = new HashMap<>(plants.apply(facilityId));
        plant.putAll(owner.attributes());
        if (StateZones.isInDoubt(plant)) {
            assumed.add(facilityId);
        }
        return StateZones.hoursFromUtc(plant);
    }
}
