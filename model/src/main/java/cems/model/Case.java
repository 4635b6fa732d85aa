package cems.model;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One unit commitment problem, on one bus or on a network. Immutable. Hours count from 0, and units, renewables and storage plants are
 * numbered by their place in this case's lists. An infinite price forbids what it prices.
 */
public final class Case {
    private final Builder values;
    private final List<UnitCalendar> calendars;

    private Case(Builder values) {
        this.values = values;
        this.calendars = values.units.stream()
                .map(unit -> values.calendars.getOrDefault(unit.id(), UnitCalendar.PLAIN))
                .toList();
    }

    /** Begins a case with the first hour's time and DEM, the demand left after any must-take output. */
    public static Builder builder(LocalDateTime start, double[] demandMw) {
        return new Builder(start, demandMw.clone());
    }

    /** Begins a changed copy. */
    public Builder toBuilder() {
        return values.window(0, hours());
    }

    /**
     * Begins a copy cut to some of the hours. Initial states, stored energy and caps stay as they are. A hydro
     * budget is cut with its period. */
    public Builder window(int fromHour, int hours) {
        Objects.checkFromIndexSize(fromHour, hours, hours());
        return values.window(fromHour, fromHour + hours);
    }

    public int hours() {
        return values.demandMw.length;
    }

    /** When the hour begins. */
    public LocalDateTime time(int hour) {
        return values.start.plusHours(hour);
    }

    public double demandMw(int hour) {
        return values.demandMw[hour];
    }

    /** The demand at one bus. */
    public double demandMw(int bus, int hour) {
        return values.network == null ? demandMw(hour) : values.busDemandMw[bus][hour];
    }

    /** Empty for a case on one bus. */
    public Optional<Network> network() {
        return Optional.ofNullable(values.network);
    }

    /** The number of buses: 1 with no network. */
    public int buses() {
        return values.network == null ? 1 : values.network.buses().size();
    }

    /** The number of the bus with this id, or -1. With no network, everything is at bus 0. */
    public int bus(String id) {
        return values.network == null ? 0 : values.network.bus(id);
    }

    public List<Unit> units() {
        return values.units;
    }

    public List<Renewable> renewables() {
        return values.renewables;
    }

    public List<Storage> storage() {
        return values.storage;
    }

    public List<Hydro> hydro() {
        return values.hydro;
    }

    /** QMAX, or less where a derate or an outage holds. */
    public double maxMw(int unit, int hour) {
        return calendars.get(unit).maxMw(hour, units().get(unit).maxMw());
    }

    /** Whether the unit must be off. An outage trips a running unit: no ramp, shut-down limit or up time holds it. */
    public boolean onOutage(int unit, int hour) {
        return calendars.get(unit).maxMw(hour, Double.POSITIVE_INFINITY) == 0;
    }

    /** Whether the unit must be committed. */
    public boolean mustRun(int unit, int hour) {
        return units().get(unit).mustRun() || calendars.get(unit).mustRunAt(hour);
    }

    /** F in this hour. */
    public double fuelPricePerMmbtu(int unit, int hour) {
        return calendars.get(unit).fuelPrices().at(hour, units().get(unit).fuelPricePerMmbtu());
    }

    /** FS for a start that begins in this hour. */
    public double startupFuelPricePerMmbtu(int unit, int hour) {
        return units().get(unit).startupFuelPricePerMmbtu().orElse(fuelPricePerMmbtu(unit, hour));
    }

    /** The spinning reserve that committed units must hold. */
    public double reserveMw(int hour) {
        return values.reserveMw[hour];
    }

    public double reserveShortfallPricePerMwh() {
        return values.reserveShortfallPrice;
    }

    /** C_pns. */
    public double unservedPricePerMwh() {
        return values.unservedPrice;
    }

    /** The price of throwing thermal output away, of which no more can be spilled than the units make. */
    public double spillPricePerMwh() {
        return values.spillPrice;
    }

    /** P_C, P_S or P_N, per short ton of CO2 or pound of the others. */
    public double emissionPrice(Pollutant pollutant) {
        return values.emissionPrices.getOrDefault(pollutant, 0.0);
    }

    /** The most that may be emitted over all the hours, starts included. Infinite for no cap. */
    public double emissionCap(Pollutant pollutant) {
        return values.emissionCaps.getOrDefault(pollutant, Double.POSITIVE_INFINITY);
    }

    /** What these masses cost at the case's emission prices, in dollars. */
    public double emissionCost(Emissions masses) {
        double cost = 0;
        for (Pollutant pollutant : Pollutant.values()) {
            cost += emissionPrice(pollutant) * masses.of(pollutant);
        }
        return cost;
    }

    /** What a committed hour at this output costs, in dollars, priced emissions included. */
    public double runningCost(int unit, int hour, double mw) {
        Unit own = units().get(unit);
        return own.runningCost(mw, fuelPricePerMmbtu(unit, hour) + emissionCost(own.emissionsPerMmbtu()));
    }

    /** What a start costs that begins in this hour after so many hours off, in dollars, priced emissions included. */
    public double startCost(int unit, int hour, int hoursOff) {
        List<StartTier> tiers = units().get(unit).startTiers();
        StartTier tier = tiers.get(0);
        for (StartTier colder : tiers) {
            tier = colder.afterHoursOff() <= hoursOff ? colder : tier;
        }
        return startupFuelPricePerMmbtu(unit, hour) * tier.fuelMmbtu() + emissionCost(tier.emissions()) + tier.cost();
    }

    /** Collects a case. With only units and wind set, it is the paper's model. */
    public static final class Builder {
        private final LocalDateTime start;
        private final double[] demandMw;
        private final Map<String, UnitCalendar> calendars = new HashMap<>();
        private final Map<Pollutant, Double> emissionPrices = new EnumMap<>(Pollutant.class);
        private final Map<Pollutant, Double> emissionCaps = new EnumMap<>(Pollutant.class);
        private List<Unit> units = List.of();
        private List<Renewable> renewables = List.of();
        private List<Storage> storage = List.of();
        private List<Hydro> hydro = List.of();
        private @Nullable Network network;
        private double[][] busDemandMw = {};
        private double[] reserveMw;
        private double reserveShortfallPrice = Double.POSITIVE_INFINITY;
        private double unservedPrice = 1000;
        private double spillPrice = Double.POSITIVE_INFINITY;

        private Builder(LocalDateTime start, double[] demandMw) {
            this.start = start;
            this.demandMw = demandMw;
            this.reserveMw = new double[demandMw.length];
        }

        /** Replaces the demand, by bus and then by hour. A case with no network has one bus. */
        public Builder demand(double[][] mwByBus) {
            int buses = network == null ? 1 : network.buses().size();
            Require.that(
                    mwByBus.length == buses && Arrays.stream(mwByBus).allMatch(mw -> mw.length == demandMw.length),
                    "the new demand is not for the case's " + buses + " buses and " + demandMw.length + " hours");
            busDemandMw = network == null
                    ? busDemandMw
                    : Arrays.stream(mwByBus).map(double[]::clone).toArray(double[][]::new);
            Arrays.setAll(
                    demandMw,
                    hour -> Arrays.stream(mwByBus).mapToDouble(bus -> bus[hour]).sum());
            return this;
        }

        /** Sets the fleet. Limits, must-run hours and fuel prices stay with the unit of the same id. */
        public Builder units(List<Unit> fleet) {
            units = List.copyOf(fleet);
            return this;
        }

        /** Adds the paper's wind, or replaces it. */
        public Builder wind(double[] availableMw, double bidPerMwh) {
            return renewable(new Renewable(Renewable.WIND, availableMw, bidPerMwh));
        }

        /** Adds a curtailable source, or replaces the one of its name and bus. */
        public Builder renewable(Renewable source) {
            Require.that(source.hours() == demandMw.length, source.name() + " and demand differ in length");
            List<Renewable> sources = new ArrayList<>(renewables);
            sources.replaceAll(old -> old.id().equals(source.id()) ? source : old);
            if (!sources.contains(source)) {
                sources.add(source);
            }
            renewables = List.copyOf(sources);
            return this;
        }

        /** Sets all curtailable sources, in place of those added so far. */
        public Builder renewables(List<Renewable> sources) {
            renewables = List.of();
            sources.forEach(this::renewable);
            return this;
        }

        /**
         * Puts the case on a network, at whose buses every unit, source and plant must then sit.
         *
         * @param demandMwByBus for each hour, by the id of each bus that has any. The sum replaces the case's demand
         */
        public Builder network(Network grid, Map<String, double[]> demandMwByBus) {
            CaseValidation.lengths(grid, demandMwByBus, demandMw.length);
            double[] none = new double[demandMw.length];
            network = grid;
            busDemandMw = grid.buses().stream()
                    .map(bus -> demandMwByBus.getOrDefault(bus.id(), none).clone())
                    .toArray(double[][]::new);
            Arrays.setAll(
                    demandMw,
                    hour -> Arrays.stream(busDemandMw)
                            .mapToDouble(bus -> bus[hour])
                            .sum());
            return this;
        }

        /** Puts the whole case on one bus. */
        public Builder withoutNetwork() {
            network = null;
            busDemandMw = new double[0][];
            return this;
        }

        /** Sets the storage plants. */
        public Builder storage(List<Storage> plants) {
            storage = List.copyOf(plants);
            return this;
        }

        /** Sets the hydro plants. */
        public Builder hydro(List<Hydro> plants) {
            plants.forEach(plant -> Require.that(
                    plant.hours() == demandMw.length,
                    "the water of hydro " + plant.id() + " and demand differ in length"));
            hydro = List.copyOf(plants);
            return this;
        }

        /** Limits a unit's output from one hour to just before another. 0 MW is an outage. Where limits overlap, the lowest holds. */
        public Builder limit(String unitId, int fromHour, int toHour, double maxMw) {
            Require.amount("the output limit of unit " + unitId, maxMw);
            return change(
                    unitId,
                    old -> old.withLimit(new UnitCalendar.Limit(new UnitCalendar.Span(fromHour, toHour), maxMw)));
        }

        /** Keeps a unit committed from one hour to just before another. */
        public Builder mustRun(String unitId, int fromHour, int toHour) {
            return change(unitId, old -> old.withMustRun(new UnitCalendar.Span(fromHour, toHour)));
        }

        /** Gives a unit a fuel price for each hour, in place of its own. */
        public Builder fuelPrices(String unitId, double[] perMmbtu) {
            double[] prices = Require.amounts("the fuel price of unit " + unitId, perMmbtu);
            return change(unitId, old -> old.withFuelPrices(prices));
        }

        /** Requires spinning reserve. */
        public Builder reserve(double[] requirementMw, double shortfallPricePerMwh) {
            Require.that(requirementMw.length == demandMw.length, "reserve and demand differ in length");
            reserveMw = Require.amounts("reserve", requirementMw);
            reserveShortfallPrice = Require.limit("the price of a reserve shortfall", shortfallPricePerMwh);
            return this;
        }

        /** Sets C_pns, which is 1000 otherwise. */
        public Builder unservedPrice(double perMwh) {
            unservedPrice = Require.limit("the price of unserved energy", perMwh);
            return this;
        }

        /** Allows thermal output to be spilled. */
        public Builder spillPrice(double perMwh) {
            spillPrice = Require.limit("the price of spilled output", perMwh);
            return this;
        }

        /** Prices a pollutant. */
        public Builder emissionPrice(Pollutant pollutant, double price) {
            emissionPrices.put(pollutant, Require.amount("the price of " + pollutant, price));
            return this;
        }

        /** Adds to the pollutants' prices. Only a sweep's probes do, and they alone may take one below zero. */
        void addEmissionPrices(Emissions extra) {
            for (Pollutant pollutant : Pollutant.values()) {
                emissionPrices.merge(pollutant, extra.of(pollutant), Double::sum);
            }
        }

        /** Caps a pollutant. */
        public Builder emissionCap(Pollutant pollutant, double cap) {
            emissionCaps.put(pollutant, Require.cap("the cap on " + pollutant, cap));
            return this;
        }

        /**
         * Makes the case.
         *
         * @throws IllegalArgumentException naming the unit or hour whose values cannot be
         */
        public Case build() {
            Case built = new Case(window(0, demandMw.length));
            CaseValidation.check(built, calendars);
            return built;
        }

        private Builder change(String unitId, UnaryOperator<UnitCalendar> edit) {
            UnitCalendar changed = edit.apply(calendars.getOrDefault(unitId, UnitCalendar.PLAIN));
            Require.that(
                    changed.fuelPrices().covers(demandMw.length),
                    "the fuel prices of unit " + unitId + " and demand differ in length");
            calendars.put(unitId, changed);
            return this;
        }

        private Builder window(int from, int to) {
            Builder copy = new Builder(start.plusHours(from), Arrays.copyOfRange(demandMw, from, to));
            calendars.forEach((id, calendar) -> copy.calendars.put(id, calendar.window(from, to)));
            copy.emissionPrices.putAll(emissionPrices);
            copy.emissionCaps.putAll(emissionCaps);
            copy.units = units;
            copy.network = network == null || to - from == demandMw.length ? network : network.window(from, to);
            copy.busDemandMw = Arrays.stream(busDemandMw)
                    .map(bus -> Arrays.copyOfRange(bus, from, to))
                    .toArray(double[][]::new);
            copy.renewables =
                    renewables.stream().map(source -> source.window(from, to)).toList();
            copy.storage = storage;
            copy.hydro = hydro.stream().map(plant -> plant.window(from, to)).toList();
            copy.reserveMw = Arrays.copyOfRange(reserveMw, from, to);
            copy.reserveShortfallPrice = reserveShortfallPrice;
            copy.unservedPrice = unservedPrice;
            copy.spillPrice = spillPrice;
            return copy;
        }
    }
}
