package cems.model;

/**
 * A battery or pumped-storage plant. It never charges and discharges in the same hour.
 *
 * @param chargeMw the most that it draws from the grid
 * @param dischargeMw the most that it delivers
 * @param chargeEfficiency the share of what is drawn that is stored
 * @param dischargeEfficiency the share of what leaves the store that is delivered
 * @param initialMwh the state of charge before the first hour
 * @param finalMinMwh the least state of charge after the last hour
 * @param finalMaxMwh the greatest
 * @param bus the id of its bus, or empty. A case with no network does not read it
 * @param reserveHours for how long the charge that is left after an hour must be able to deliver the reserve held in it.
 *     With 0 the plant holds none. Reserve is also no more than it could add by ceasing to charge and discharging in full
 */
public record Storage(
        String id,
        double chargeMw,
        double dischargeMw,
        double energyMwh,
        double chargeEfficiency,
        double dischargeEfficiency,
        double initialMwh,
        double finalMinMwh,
        double finalMaxMwh,
        String bus,
        double reserveHours) {
    /** Refuses values that no plant could have. */
    public Storage {
        String name = "storage " + id + ": ";
        Require.amount(name + "the charging power", chargeMw);
        Require.amount(name + "the discharging power", dischargeMw);
        Require.amount(name + "the energy", energyMwh);
        Require.amount(name + "the hours of reserve", reserveHours);
        for (double efficiency : new double[] {chargeEfficiency, dischargeEfficiency}) {
            Require.that(
                    efficiency > 0 && efficiency <= 1,
                    name + "the efficiency is " + Require.text(efficiency) + ", but must be above 0 and at most 1");
        }
        for (double charge : new double[] {initialMwh, finalMinMwh, finalMaxMwh}) {
            Require.that(
                    charge >= 0 && charge <= energyMwh,
                    name + "a state of charge of " + Require.text(charge) + " MWh lies outside 0 to "
                            + Require.text(energyMwh));
        }
        Require.that(finalMinMwh <= finalMaxMwh, name + "the least final state of charge is above the greatest");
    }

    /** A plant with no bus. */
    public Storage(
            String id,
            double chargeMw,
            double dischargeMw,
            double energyMwh,
            double chargeEfficiency,
            double dischargeEfficiency,
            double initialMwh,
            double finalMinMwh,
            double finalMaxMwh) {
        this(
                id,
                chargeMw,
                dischargeMw,
                energyMwh,
                chargeEfficiency,
                dischargeEfficiency,
                initialMwh,
                finalMinMwh,
                finalMaxMwh,
                "",
                0);
    }

    /** The same plant at this bus. */
    public Storage atBus(String busId) {
        return new Storage(
                id,
                chargeMw,
                dischargeMw,
                energyMwh,
                chargeEfficiency,
                dischargeEfficiency,
                initialMwh,
                finalMinMwh,
                finalMaxMwh,
                busId,
                reserveHours);
    }

    /** The same plant, which may hold as much reserve as its charge could deliver for so many hours. */
    public Storage holdingReserve(double hours) {
        return new Storage(
                id,
                chargeMw,
                dischargeMw,
                energyMwh,
                chargeEfficiency,
                dischargeEfficiency,
                initialMwh,
                finalMinMwh,
                finalMaxMwh,
                bus,
                hours);
    }
}
