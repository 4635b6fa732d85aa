package cems.study.internal.ensemble;

import cems.model.Effect;
import cems.model.Interval;
import cems.model.Pollutant;
import java.util.List;
import java.util.Optional;

/** The effects of a bid that a sweep states. */
public enum EffectKind {
    COST("cost", "resource cost", "$"),
    CO2("co2_ton", "CO2", "tons"),
    SO2("so2_lb", "SO2", "lb"),
    NOX("nox_lb", "NOx", "lb");

    public static final List<EffectKind> ALL = List.of(values());

    /** How its columns' names begin. */
    public final String column;

    public final String words;
    public final String unit;

    EffectKind(String column, String words, String unit) {
        this.column = column;
        this.words = words;
        this.unit = unit;
    }

    /** The key of its total in a summary. */
    public String total() {
        return this == COST ? "resource_cost" : column;
    }

    public Optional<Pollutant> pollutant() {
        return this == COST ? Optional.empty() : Optional.of(Pollutant.valueOf(name()));
    }

    public double of(Effect effect) {
        return of(DrawResult.Change.of(effect));
    }

    public double of(DrawResult.Change change) {
        return pollutant().map(change.emissions()::of).orElse(change.cost());
    }

    public Optional<Interval> proven(Effect effect) {
        return this == COST ? effect.provenCost() : pollutant().map(effect.provenEmissions()::get);
    }
}
