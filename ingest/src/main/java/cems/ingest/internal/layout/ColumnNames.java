package cems.ingest.internal.layout;

import cems.ingest.Attribute;
import cems.ingest.Measure;

/**
 * What each layout calls its columns. Names match whatever their case, spaces and punctuation, so most layouts are no
 * more than their entries here. The first name is the one that messages ask for.
 */
final class ColumnNames {
    static final String[] FACILITY_ID = {
        "Facility ID",
        "ORISPL_CODE",
        "Facility ID (ORISPL)",
        "ORISPL",
        "orisCode",
        "plant_id_epa",
        "plant_id_eia",
        "ORISID"
    };
    static final String[] UNIT_ID = {"Unit ID", "UNITID", "emissions_unit_id_epa", "BLRID"};
    static final String[] DATE = {"Date", "OP_DATE", Smoke.DATE};
    static final String[] HOUR = {"Hour", "OP_HOUR"};
    static final String[] UTC_TIME = {"operating_datetime_utc"};
    static final String[] STEAM_IN_POUNDS = {"steam_load_lbs", "Steam Load (lb/hr)"};
    static final String[] YEAR = {"Year", "OP_YEAR"};

    /** Publishers' own keys, and what follows from the date. */
    static final String[] REDUNDANT = {
        "FAC_ID", "unit_id", "unit_id_epa", "facility_id", "plant_id_eia", "Year", "year_quarter"
    };

    private ColumnNames() {}

    static String[] of(Measure measure) {
        return names(
                switch (measure) {
                    case OPERATING_TIME -> "Operating Time; OP_TIME; operating_time_hours";
                    case GROSS_LOAD_MW -> "Gross Load (MW); GLOAD (MW); GLOAD; grossLoad";
                    case STEAM_LOAD_KLB_PER_H ->
                        "Steam Load (1000 lb/hr); SLOAD (1000lb/hr); SLOAD (1000 lbs); SLOAD; steamLoad; steam_load_1000_lbs; steam_load_lbs; Steam Load (lb/hr)";
                    case HEAT_MMBTU -> "Heat Input (mmBtu); HEAT_INPUT; HTINPUT; heat_content_mmbtu";
                    case CO2_TON -> "CO2 Mass (short tons); CO2_MASS (tons); CO2_MASS; CO2 (short tons)";
                    case SO2_LB -> "SO2 Mass (lbs); SO2_MASS; SO2 (pounds)";
                    case NOX_LB -> "NOx Mass (lbs); NOX_MASS; NOx (pounds)";
                    case CO2_TON_PER_MMBTU -> "CO2 Rate (short tons/mmBtu); CO2_RATE (tons/mmBtu); CO2_RATE";
                    case SO2_LB_PER_MMBTU -> "SO2 Rate (lbs/mmBtu); SO2_RATE; SO2 Rate (lb/MMBtu)";
                    case NOX_LB_PER_MMBTU ->
                        "NOx Rate (lbs/mmBtu); NOX_RATE; NOx Rate (lb/MMBtu); Avg. NOx Rate (lb/MMBtu)";
                });
    }

    static String[] ofIndicator(Measure measure) {
        String stem = switch (measure) {
            case HEAT_MMBTU -> "Heat Input";
            case CO2_TON -> "CO2 Mass";
            case SO2_LB -> "SO2 Mass";
            case NOX_LB -> "NOx Mass";
            case CO2_TON_PER_MMBTU -> "CO2 Rate";
            case SO2_LB_PER_MMBTU -> "SO2 Rate";
            case NOX_LB_PER_MMBTU -> "NOx Rate";
            default -> throw new IllegalArgumentException(measure + " has no indicator");
        };
        return names(stem + " Measure Indicator; " + stem + " Measure Flg; " + stem + " Measurement Code"
                + switch (measure) {
                    case HEAT_MMBTU -> "; HTINPUTMEASURE";
                    case SO2_LB -> "; SO2MEASURE";
                    case NOX_LB -> "; NOXMMEASURE";
                    case NOX_LB_PER_MMBTU -> "; NOXRMEASURE";
                    default -> "";
                });
    }

    static String[] of(Attribute attribute) {
        return names(
                switch (attribute) {
                    case STATE -> "State; stateCode";
                    case FACILITY_NAME -> "Facility Name";
                    case STACKS -> "Associated Stacks";
                    case PRIMARY_FUEL -> "Primary Fuel Type; Fuel Type (Primary); primaryFuelInfo";
                    case SECONDARY_FUEL -> "Secondary Fuel Type; Fuel Type (Secondary); secondaryFuelInfo";
                    case UNIT_TYPE -> "Unit Type";
                    case SOURCE_CATEGORY -> "Source Category";
                    case GENERATORS ->
                        "Associated Generators & Nameplate Capacity (MWe); associatedGeneratorsAndNameplateCapacity";
                    case MAX_HEAT_MMBTU_PER_H -> "Max Hourly HI Rate (mmBtu/hr); maxHourlyHIRate";
                    case OPERATING_STATUS -> "Operating Status";
                    case PROGRAMS -> "Program Code; Program(s); programCodeInfo";
                    case NERC_REGION -> "NERC Region";
                    case COUNTY -> "County";
                    case LATITUDE -> "Latitude; Facility Latitude";
                    case LONGITUDE -> "Longitude; Facility Longitude";
                    case SO2_CONTROLS -> "SO2 Controls; so2ControlInfo";
                    case NOX_CONTROLS -> "NOx Controls; noxControlInfo";
                    case PM_CONTROLS -> "PM Controls; pmControlInfo";
                    case HG_CONTROLS -> "Hg Controls; hgControlInfo";
                });
    }

    private static String[] names(String list) {
        return list.replace("; ", ";").split(";", -1);
    }
}
