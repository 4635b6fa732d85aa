package cems.ingest;

/** Something that EPA's files say about a unit in a year. Each is kept as EPA's text. */
public enum Attribute {
    /** The two-letter state. */
    STATE,
    /** The plant's name. */
    FACILITY_NAME,
    /** Stacks and pipes, such as {@code CS0001, CP1}. Those that start with CS or CP are shared with other units. */
    STACKS,
    /** Such as {@code Pipeline Natural Gas}; a cell may name several. */
    PRIMARY_FUEL,
    /** The same for other fuels that the unit can burn. */
    SECONDARY_FUEL,
    /** Such as {@code Tangentially-fired}. */
    UNIT_TYPE,
    /** Such as {@code Electric Utility} or {@code Cogeneration}. */
    SOURCE_CATEGORY,
    /** The generators that the unit drives, with their nameplate MW, such as {@code CTG2 (207), STG1 (233)}. */
    GENERATORS,
    /** The greatest hourly heat input that the unit is rated for. */
    MAX_HEAT_MMBTU_PER_H,
    /** Such as {@code Operating (Retired 03/31/2017)}. */
    OPERATING_STATUS,
    /** The programs that the unit reports under, such as {@code ARP, MATS}. */
    PROGRAMS,
    /** Such as {@code ERCOT}. */
    NERC_REGION,
    /** The county. */
    COUNTY,
    /** Degrees north. */
    LATITUDE,
    /** Degrees east. */
    LONGITUDE,
    /** SO2 control equipment. */
    SO2_CONTROLS,
    /** NOx control equipment. */
    NOX_CONTROLS,
    /** Particulate control equipment. */
    PM_CONTROLS,
    /** Mercury control equipment. */
    HG_CONTROLS
}
