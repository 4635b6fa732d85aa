package cems.study.internal.ensemble;

/** The kinds of input that an ensemble draws. */
public enum InputGroup {
    FUEL_PRICES("fuel prices"),
    FUEL_LINES("fuel lines"),
    EMISSION_RATES("emission rates"),
    /** A start's fuel, emissions and further cost. */
    START_UPS("start-up costs"),
    VARIABLE_COSTS("variable costs");

    private final String words;

    InputGroup(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
