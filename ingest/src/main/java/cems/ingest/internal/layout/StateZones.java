package cems.ingest.internal.layout;

import cems.ingest.Attribute;
import cems.ingest.internal.table.Header;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;

/** The standard time of each state and county. */
public final class StateZones {
    /** The zone of most of each state. */
    private static final Map<Integer, String> STATES = Map.of(
            -4, "PR VI",
            -5, "CT DC DE FL GA IN KY MA MD ME MI NC NH NJ NY OH PA RI SC VA VT WV",
            -6, "AL AR IA IL KS LA MN MO MS ND NE OK SD TN TX WI",
            -7, "AZ CO ID MT NM UT WY",
            -8, "CA NV OR WA",
            -9, "AK",
            -10, "HI");

    /** The counties that keep another zone than most of their state. */
    private record OtherZone(int hoursFromUtc, String counties) {
        boolean has(String county) {
            String key = Header.key(county).replaceFirst("county$", "");
            return Arrays.stream(counties.split(",", -1))
                    .anyMatch(name -> Header.key(name).equals(key));
        }
    }

    private static final Map<String, OtherZone> SPLIT_STATES = Map.ofEntries(
            split("FL", -6, "Bay, Calhoun, Escambia, Holmes, Jackson, Okaloosa, Santa Rosa, Walton, Washington"),
            split(
                    "ID",
                    -8,
                    "Benewah, Bonner, Boundary, Clearwater, Idaho, Kootenai, Latah, Lewis, Nez Perce, Shoshone"),
            split(
                    "IN",
                    -6,
                    "Gibson, Jasper, Lake, LaPorte, Newton, Perry, Porter, Posey, Spencer, Starke, Vanderburgh, "
                            + "Warrick"),
            split("KS", -7, "Greeley, Hamilton, Sherman, Wallace"),
            split(
                    "KY",
                    -6,
                    "Adair, Allen, Ballard, Barren, Breckinridge, Butler, Caldwell, Calloway, Carlisle, Christian, "
                            + "Clinton, Crittenden, Cumberland, Daviess, Edmonson, Fulton, Graves, Grayson, Green, Hancock, "
                            + "Hart, Henderson, Hickman, Hopkins, Livingston, Logan, Lyon, Marshall, McCracken, McLean, "
                            + "Metcalfe, Monroe, Muhlenberg, Ohio, Russell, Simpson, Todd, Trigg, Union, Warren, Webster"),
            split("MI", -6, "Dickinson, Gogebic, Iron, Menominee"),
            split("ND", -7, "Adams, Billings, Bowman, Golden Valley, Grant, Hettinger, Slope, Stark"),
            split(
                    "NE",
                    -7,
                    "Arthur, Banner, Box Butte, Chase, Cheyenne, Dawes, Deuel, Dundy, Garden, Grant, Hooker, "
                            + "Keith, Kimball, Morrill, Perkins, Scotts Bluff, Sheridan, Sioux"),
            split("OR", -7, "Malheur"),
            split(
                    "SD",
                    -7,
                    "Bennett, Butte, Corson, Custer, Dewey, Fall River, Haakon, Harding, Jackson, Lawrence, "
                            + "Meade, Oglala Lakota, Pennington, Perkins, Ziebach"),
            split(
                    "TN",
                    -5,
                    "Anderson, Blount, Bradley, Campbell, Carter, Claiborne, Cocke, Grainger, Greene, Hamblen, "
                            + "Hamilton, Hancock, Hawkins, Jefferson, Johnson, Knox, Loudon, McMinn, Meigs, Monroe, Morgan, "
                            + "Polk, Rhea, Roane, Scott, Sevier, Sullivan, Unicoi, Union, Washington"),
            split("TX", -7, "El Paso, Hudspeth"));

    private StateZones() {}

    private static Map.Entry<String, OtherZone> split(String state, int hoursFromUtc, String counties) {
        return Map.entry(state, new OtherZone(hoursFromUtc, counties));
    }

    /** Whether the plant's state has two zones, and its county is not known. */
    static boolean isInDoubt(Map<Attribute, String> plant) {
        return SPLIT_STATES.containsKey(plant.getOrDefault(Attribute.STATE, ""))
                && !plant.containsKey(Attribute.COUNTY);
    }

    /** By a plant's state and county. Without the county, it is the zone of most of the state. */
    public static OptionalInt hoursFromUtc(Map<Attribute, String> plant) {
        String state = plant.getOrDefault(Attribute.STATE, "");
        OtherZone other = SPLIT_STATES.get(state);
        if (other != null && other.has(plant.getOrDefault(Attribute.COUNTY, ""))) {
            return OptionalInt.of(other.hoursFromUtc());
        }
        return STATES.entrySet().stream()
                .filter(zone -> !state.isEmpty() && zone.getValue().contains(state))
                .mapToInt(Map.Entry::getKey)
                .findAny();
    }
}
