package cems.model;

import cems.model.internal.check.Completion;
import java.util.Arrays;
import java.util.List;

/** Every decision of a case, hour by hour, numbered as the case numbers things. Immutable. */
public final class Schedule {
    /** By their code. A year has millions of unit-hours, so a state takes one byte. */
    private static final List<UnitState> STATES = List.of(UnitState.OFF, UnitState.STARTING, UnitState.ON);

    /** The row of a unit that holds no reserve in any hour. */
    private static final double[] NO_RESERVE = {};

    private final Builder values;

    private Schedule(Builder values) {
        this.values = values;
    }

    /** Begins a schedule for this case, with every unit off and every amount 0. */
    public static Builder builder(Case problem) {
        return new Builder(
                problem.units().size(),
                problem.renewables().size(),
                problem.storage().size(),
                problem.hydro().size(),
                problem.buses(),
                links(problem),
                problem.hours());
    }

    private static int links(Case problem) {
        return problem.network().map(network -> network.links().size()).orElse(0);
    }

    public int hours() {
        return values.shortfall.length;
    }

    /** Whether this schedule has as many hours, units, renewables, storage and hydro plants, buses and links as the case. */
    public boolean fits(Case problem) {
        return hours() == problem.hours()
                && values.state.length == problem.units().size()
                && values.curtailed.length == problem.renewables().size()
                && values.charge.length == problem.storage().size()
                && values.hydro.length == problem.hydro().size()
                && values.unserved.length == problem.buses()
                && values.link.length == links(problem);
    }

    public UnitState state(int unit, int hour) {
        return STATES.get(values.state[unit][hour]);
    }

    /** q, start-up output included. */
    public double mw(int unit, int hour) {
        return values.mw[unit][hour];
    }

    /** The spinning reserve that the unit holds. */
    public double reserveMw(int unit, int hour) {
        return values.reserve[unit].length == 0 ? 0 : values.reserve[unit][hour];
    }

    /** curt. */
    public double curtailedMw(int renewable, int hour) {
        return values.curtailed[renewable][hour];
    }

    public double chargeMw(int storage, int hour) {
        return values.charge[storage][hour];
    }

    public double dischargeMw(int storage, int hour) {
        return values.discharge[storage][hour];
    }

    /** The reserve that a storage plant holds. */
    public double storageReserveMw(int storage, int hour) {
        return values.storageReserve[storage][hour];
    }

    /** A hydro plant's output. */
    public double hydroMw(int plant, int hour) {
        return values.hydro[plant][hour];
    }

    /** pns, at all buses together. */
    public double unservedMw(int hour) {
        return sum(values.unserved, hour);
    }

    public double unservedMw(int bus, int hour) {
        return values.unserved[bus][hour];
    }

    /** At all buses together. */
    public double spilledMw(int hour) {
        return sum(values.spilled, hour);
    }

    public double spilledMw(int bus, int hour) {
        return values.spilled[bus][hour];
    }

    /** The flow on one of {@link Network#links}, above 0 in the forward direction. */
    public double linkMw(int link, int hour) {
        return values.link[link][hour];
    }

    private static double sum(double[][] byBus, int hour) {
        double sum = 0;
        for (double[] bus : byBus) {
            sum += bus[hour];
        }
        return sum;
    }

    public double reserveShortfallMw(int hour) {
        return values.shortfall[hour];
    }

    /**
     * The same outputs, with curtailment, spill, unserved energy and reserve shortfall set anew at least cost. On a
     * network the first three stay as they are, since where they are is a decision of its own.
     */
    public Schedule balanced(Case problem) {
        Require.that(fits(problem), "the schedule is for a case of another size");
        return Completion.balanced(problem, this);
    }

    /** The same outputs, with each unit and storage plant holding all the reserve that it can where any is required. */
    public Schedule withFullReserve(Case problem) {
        Require.that(fits(problem), "the schedule is for a case of another size");
        return Completion.withFullReserve(problem, this);
    }

    /** Collects a schedule. It checks nothing: that is the checker's job. */
    public static final class Builder {
        private final byte[][] state;
        private final double[][] mw;
        private final double[][] reserve;
        private final double[][] curtailed;
        private final double[][] charge;
        private final double[][] discharge;
        private final double[][] storageReserve;
        private final double[][] hydro;
        private final double[][] unserved;
        private final double[][] spilled;
        private final double[][] link;
        private final double[] shortfall;

        private Builder(int units, int renewables, int storage, int hydroPlants, int buses, int links, int hours) {
            state = new byte[units][hours];
            mw = new double[units][hours];
            reserve = new double[units][];
            Arrays.fill(reserve, NO_RESERVE);
            curtailed = new double[renewables][hours];
            charge = new double[storage][hours];
            discharge = new double[storage][hours];
            storageReserve = new double[storage][hours];
            hydro = new double[hydroPlants][hours];
            unserved = new double[buses][hours];
            spilled = new double[buses][hours];
            link = new double[links][hours];
            shortfall = new double[hours];
        }

        public Builder unit(int unit, int hour, UnitState newState, double outputMw) {
            state[unit][hour] = (byte) STATES.indexOf(newState);
            mw[unit][hour] = outputMw;
            return this;
        }

        public Builder reserveMw(int unit, int hour, double value) {
            if (value != 0 && reserve[unit].length == 0) {
                reserve[unit] = new double[shortfall.length];
            }
            if (reserve[unit].length > 0) {
                reserve[unit][hour] = value;
            }
            return this;
        }

        public Builder curtailedMw(int renewable, int hour, double value) {
            curtailed[renewable][hour] = value;
            return this;
        }

        public Builder storage(int storage, int hour, double chargeMw, double dischargeMw) {
            charge[storage][hour] = chargeMw;
            discharge[storage][hour] = dischargeMw;
            return this;
        }

        public Builder storageReserveMw(int storage, int hour, double value) {
            storageReserve[storage][hour] = value;
            return this;
        }

        public Builder hydroMw(int plant, int hour, double value) {
            hydro[plant][hour] = value;
            return this;
        }

        /** For a case on one bus. */
        public Builder unservedMw(int hour, double value) {
            return unservedMw(onlyBus(), hour, value);
        }

        public Builder unservedMw(int bus, int hour, double value) {
            unserved[bus][hour] = value;
            return this;
        }

        /** For a case on one bus. */
        public Builder spilledMw(int hour, double value) {
            return spilledMw(onlyBus(), hour, value);
        }

        public Builder spilledMw(int bus, int hour, double value) {
            spilled[bus][hour] = value;
            return this;
        }

        public Builder linkMw(int index, int hour, double value) {
            link[index][hour] = value;
            return this;
        }

        private int onlyBus() {
            Require.that(unserved.length == 1, "on a network, unserved energy and spill need a bus");
            return 0;
        }

        public Builder reserveShortfallMw(int hour, double value) {
            shortfall[hour] = value;
            return this;
        }

        /** Copies some hours of another schedule for the same fleet. */
        public Builder copy(Schedule source, int fromHour, int toHour, int hours) {
            return copy(source.values, fromHour, toHour, hours);
        }

        private Builder copy(Builder source, int from, int to, int hours) {
            Object[][] sources = source.rows();
            Object[][] targets = rows();
            for (int kind = 0; kind < targets.length; kind++) {
                for (int row = 0; row < targets[kind].length; row++) {
                    System.arraycopy(sources[kind][row], from, targets[kind][row], to, hours);
                }
            }
            for (int unit = 0; unit < reserve.length; unit++) {
                double[] held = source.reserve[unit];
                for (int hour = 0; hour < hours && held.length + reserve[unit].length > 0; hour++) {
                    reserveMw(unit, to + hour, held.length == 0 ? 0 : held[from + hour]);
                }
            }
            return this;
        }

        private Object[][] rows() {
            return new Object[][] {
                state, mw, curtailed, charge, discharge, storageReserve, hydro, unserved, spilled, link, {shortfall}
            };
        }

        public Schedule build() {
            int hours = shortfall.length;
            return new Schedule(new Builder(
                            state.length,
                            curtailed.length,
                            charge.length,
                            hydro.length,
                            unserved.length,
                            link.length,
                            hours)
                    .copy(this, 0, 0, hours));
        }
    }
}
