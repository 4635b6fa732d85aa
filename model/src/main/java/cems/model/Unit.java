package cems.model;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** One thermal generator: the paper's g. Immutable. */
public final class Unit {
    private final Builder values;

    private Unit(Builder values) {
        this.values = values;
    }

    /** Begins a unit. Its output range and fuel price must be set; all else has a default that does not bind. */
    public static Builder builder(String id, String fuel) {
        return new Builder(id, fuel);
    }

    /** Begins a changed copy. */
    public Builder toBuilder() {
        return values.copy();
    }

    /** The unit's name, such as {@code 3470_WAP5}. */
    public String id() {
        return values.id;
    }

    /** The kind of fuel, such as {@code coal}. Only reports and filters read it. */
    public String fuel() {
        return values.fuel;
    }

    /** The kind of unit, such as {@code combined_cycle}, or empty. Only reports and filters read it. */
    public String type() {
        return values.type;
    }

    /** The id of its bus, or empty. A case with no network does not read it. */
    public String bus() {
        return values.bus;
    }

    /** QMIN, the minimum run level. */
    public double minMw() {
        return values.minMw;
    }

    /** QMAX. */
    public double maxMw() {
        return values.maxMw;
    }

    /** A and B. */
    public FuelCurve fuelCurve() {
        return values.fuelCurve;
    }

    /** EMC, EMS and EMN. */
    public Emissions emissionsPerMmbtu() {
        return values.emissionsPerMmbtu;
    }

    /** RU, on output above QMIN. Infinite for no limit. */
    public double rampUpMwPerHour() {
        return values.rampUpMwPerHour;
    }

    /** RD, on output above QMIN. Infinite for no limit. */
    public double rampDownMwPerHour() {
        return values.rampDownMwPerHour;
    }

    /** The most output and reserve in the first committed hour, besides QMIN + RU. Infinite for no limit. */
    public double startupLimitMw() {
        return values.startupLimitMw;
    }

    /** The most output and reserve in the last committed hour, besides QMIN + RD. Infinite for no limit. */
    public double shutdownLimitMw() {
        return values.shutdownLimitMw;
    }

    /** MD. Start-up hours come on top. */
    public int minDownHours() {
        return values.minDownHours;
    }

    /** The fewest committed hours in a row. */
    public int minUpHours() {
        return values.minUpHours;
    }

    /** Q^su, the output in each of the T start-up hours. */
    public List<Double> startupProfileMw() {
        return values.startupProfileMw;
    }

    /** The hot start, then ever colder ones. */
    public List<StartTier> startTiers() {
        return values.startTiers;
    }

    /** F. */
    public double fuelPricePerMmbtu() {
        return values.fuelPricePerMmbtu;
    }

    /** FS. Unless it is set, starts pay the hour's price of the primary fuel. */
    public OptionalDouble startupFuelPricePerMmbtu() {
        return values.startupFuelPricePerMmbtu;
    }

    /** Operating cost other than fuel, on the output of committed hours. */
    public double variableCostPerMwh() {
        return values.variableCostPerMwh;
    }

    /** Where the variable cost changes with output, in order of output. */
    public List<CostStep> variableCostSteps() {
        return values.variableCostSteps;
    }

    /** The variable cost of one committed hour at this output, steps included. */
    public double variableCostPerHour(double mw) {
        double cost = variableCostPerMwh() * mw;
        double below = 0;
        for (CostStep step : variableCostSteps()) {
            cost += (step.extraPerMwh() - below) * Math.max(0, mw - step.fromMw());
            below = step.extraPerMwh();
        }
        return cost;
    }

    /** The dollars that a hot start costs besides its fuel. */
    public double startupCost() {
        return startTiers().get(0).cost();
    }

    /** What each stop costs, in dollars. An outage that trips the unit is no stop. */
    public double shutdownCost() {
        return values.shutdownCost;
    }

    /** Whether the unit is committed in every hour. */
    public boolean mustRun() {
        return values.mustRun;
    }

    /** The state before the first hour. */
    public InitialState initialState() {
        return values.initialState;
    }

    /**
     * This unit with every MW multiplied by one factor, and all that it burns, emits and costs by another. Equal factors
     * make a larger machine. A size factor of 1 counts the same machine's output otherwise, such as net for gross.
     */
    public Unit scaled(double mwFactor, double sizeFactor) {

        return UnitScaling.of(this, mwFactor, sizeFactor);
    }

    /** What a committed hour at this output costs, in dollars: its fuel at this price, and its variable cost. */
    public double runningCost(double mw, double perMmbtu) {
        return perMmbtu * fuelCurve().mmbtuAt(mw) + variableCostPerHour(mw);
    }

    @Override
    public String toString() {
        return id();
    }

    /** Collects a unit's parameters. Each method sets what the {@link Unit} method of its name returns. */
    public static final class Builder {
        private String id;
        private String fuel;
        private String type = "";
        private String bus = "";
        private double minMw = Double.NaN;
        private double maxMw = Double.NaN;
        private FuelCurve fuelCurve = FuelCurve.line(0, 0);
        private Emissions emissionsPerMmbtu = Emissions.NONE;
        private double rampUpMwPerHour = Double.POSITIVE_INFINITY;
        private double rampDownMwPerHour = Double.POSITIVE_INFINITY;
        private double startupLimitMw = Double.POSITIVE_INFINITY;
        private double shutdownLimitMw = Double.POSITIVE_INFINITY;
        private int minDownHours = 1;
        private int minUpHours = 1;
        private List<Double> startupProfileMw = List.of();
        private List<StartTier> startTiers = List.of(new StartTier(0, 0, Emissions.NONE));
        private double fuelPricePerMmbtu = Double.NaN;
        private OptionalDouble startupFuelPricePerMmbtu = OptionalDouble.empty();
        private double variableCostPerMwh;
        private List<CostStep> variableCostSteps = List.of();
        private double shutdownCost;
        private boolean mustRun;
        private InitialState initialState = new InitialState.Free();

        private Builder(String id, String fuel) {
            this.id = id;
            this.fuel = fuel;
        }

        public Builder id(String value) {
            id = value;
            return this;
        }

        public Builder fuel(String value) {
            fuel = value;
            return this;
        }

        public Builder type(String value) {
            type = value;
            return this;
        }

        public Builder bus(String value) {
            bus = value;
            return this;
        }

        public Builder minMw(double value) {
            minMw = value;
            return this;
        }

        public Builder maxMw(double value) {
            maxMw = value;
            return this;
        }

        public Builder fuelCurve(FuelCurve value) {
            fuelCurve = value;
            return this;
        }

        public Builder emissionsPerMmbtu(Emissions value) {
            emissionsPerMmbtu = value;
            return this;
        }

        public Builder rampUpMwPerHour(double value) {
            rampUpMwPerHour = value;
            return this;
        }

        public Builder rampDownMwPerHour(double value) {
            rampDownMwPerHour = value;
            return this;
        }

        public Builder startupLimitMw(double value) {
            startupLimitMw = value;
            return this;
        }

        public Builder shutdownLimitMw(double value) {
            shutdownLimitMw = value;
            return this;
        }

        public Builder minDownHours(int value) {
            minDownHours = value;
            return this;
        }

        public Builder minUpHours(int value) {
            minUpHours = value;
            return this;
        }

        public Builder startupProfileMw(List<Double> value) {
            startupProfileMw = List.copyOf(value);
            return this;
        }

        public Builder startTiers(List<StartTier> value) {
            startTiers = List.copyOf(value);
            return this;
        }

        public Builder fuelPricePerMmbtu(double value) {
            fuelPricePerMmbtu = value;
            return this;
        }

        public Builder startupFuelPricePerMmbtu(double value) {
            startupFuelPricePerMmbtu = OptionalDouble.of(value);
            return this;
        }

        public Builder variableCostPerMwh(double value) {
            variableCostPerMwh = value;
            return this;
        }

        public Builder variableCostSteps(List<CostStep> value) {
            variableCostSteps = List.copyOf(value);
            return this;
        }

        /** Colder starts cost more in the proportion that they already do, or else in that of their fuel. */
        public Builder startupCost(double value) {
            StartTier hot = startTiers.get(0);
            List<StartTier> tiers = new ArrayList<>();
            for (StartTier tier : startTiers) {
                double ofFuel = hot.fuelMmbtu() > 0 ? tier.fuelMmbtu() / hot.fuelMmbtu() : 1;
                double factor = hot.cost() > 0 ? tier.cost() / hot.cost() : ofFuel;
                tiers.add(new StartTier(tier.afterHoursOff(), tier.fuelMmbtu(), tier.emissions(), value * factor));
            }
            return startTiers(tiers);
        }

        public Builder shutdownCost(double value) {
            shutdownCost = value;
            return this;
        }

        public Builder mustRun(boolean value) {
            mustRun = value;
            return this;
        }

        public Builder initialState(InitialState value) {
            initialState = value;
            return this;
        }

        /** Sets what the hot start burns and emits, and forgets any colder ones. */
        public Builder hotStart(double fuelMmbtu, Emissions emissions) {
            double cost = startTiers.isEmpty() ? 0 : startTiers.get(0).cost();
            return startTiers(List.of(new StartTier(0, fuelMmbtu, emissions, cost)));
        }

        /** Adds a start that burns, emits and costs 1 + R times what the hot start does, after Ω hours off or more. */
        public Builder coldStart(int afterHoursOff, double extraCostRatio) {
            StartTier hot = startTiers.get(0);
            List<StartTier> tiers = new ArrayList<>(startTiers);
            tiers.add(new StartTier(
                    afterHoursOff,
                    hot.fuelMmbtu() * (1 + extraCostRatio),
                    hot.emissions().times(1 + extraCostRatio),
                    hot.cost() * (1 + extraCostRatio)));
            return startTiers(tiers);
        }

        /**
         * Makes the unit.
         *
         * @throws IllegalArgumentException naming the unit and the value that cannot be
         */
        public Unit build() {
            Unit unit = new Unit(copy());
            UnitValidation.check(unit);
            return unit;
        }

        private Builder copy() {
            Builder copy = new Builder(id, fuel);
            copy.type = type;
            copy.bus = bus;
            copy.minMw = minMw;
            copy.maxMw = maxMw;
            copy.fuelCurve = fuelCurve;
            copy.emissionsPerMmbtu = emissionsPerMmbtu;
            copy.rampUpMwPerHour = rampUpMwPerHour;
            copy.rampDownMwPerHour = rampDownMwPerHour;
            copy.startupLimitMw = startupLimitMw;
            copy.shutdownLimitMw = shutdownLimitMw;
            copy.minDownHours = minDownHours;
            copy.minUpHours = minUpHours;
            copy.startupProfileMw = startupProfileMw;
            copy.startTiers = startTiers;
            copy.fuelPricePerMmbtu = fuelPricePerMmbtu;
            copy.startupFuelPricePerMmbtu = startupFuelPricePerMmbtu;
            copy.variableCostPerMwh = variableCostPerMwh;
            copy.variableCostSteps = variableCostSteps;
            copy.shutdownCost = shutdownCost;
            copy.mustRun = mustRun;
            copy.initialState = initialState;
            return copy;
        }
    }
}
