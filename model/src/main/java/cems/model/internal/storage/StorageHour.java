package cems.model.internal.storage;

import cems.model.Storage;
import cems.model.internal.thermal.Pin;

/**
 * What one hour allows a plant and costs it, by the MWh that its store gains.
 *
 * @param backedMwPerMwh the reserve that each MWh of charge backs
 * @param charging whether the plant may only charge, only discharge, or do either. It may always idle
 */
record StorageHour(Storage plant, double energyPrice, double reservePrice, double backedMwPerMwh, Pin charging) {
    double mostIn() {
        return charging == Pin.OFF ? 0 : plant.chargeMw() * plant.chargeEfficiency();
    }

    double mostOut() {
        return charging == Pin.ON ? 0 : plant.dischargeMw() / plant.dischargeEfficiency();
    }

    boolean sellsReserve() {
        return reservePrice > 0;
    }

    /** The net cost of a gain that ends at this state of charge. */
    double cost(double gainMwh, double toMwh) {
        double energy = energyPrice * gainMwh * drawnPerMwh(gainMwh > 0);
        return sellsReserve() ? energy - reservePrice * Math.min(spareMw(gainMwh), backedMwPerMwh * toMwh) : energy;
    }

    /** Whether it is the charge, and not the power, that limits reserve. */
    boolean chargeBinds(double gainMwh, double toMwh) {
        return sellsReserve() && backedMwPerMwh * toMwh < spareMw(gainMwh);
    }

    /** The gain at which power and charge allow the same reserve, for an hour that ends here. */
    double balancedGain(double toMwh) {
        double drawn = backedMwPerMwh * toMwh - plant.dischargeMw();
        return drawn / drawnPerMwh(drawn > 0);
    }

    /** The state of charge at which this gain is the balanced one. */
    double balancedLevel(double gainMwh) {
        return spareMw(gainMwh) / backedMwPerMwh;
    }

    /** The state of charge that a balanced gain reaches from here, if it has this direction. It may not be finite. */
    double balancedFrom(double fromMwh, boolean gaining) {
        double drawn = drawnPerMwh(gaining);
        return (drawn * fromMwh - plant.dischargeMw()) / (drawn - backedMwPerMwh);
    }

    private double spareMw(double gainMwh) {
        return plant.dischargeMw() + gainMwh * drawnPerMwh(gainMwh > 0);
    }

    private double drawnPerMwh(boolean gaining) {
        return gaining ? 1 / plant.chargeEfficiency() : plant.dischargeEfficiency();
    }
}
