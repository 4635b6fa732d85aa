package cems.study.internal.cases;

import cems.model.Case;
import cems.model.Pollutant;
import cems.model.Renewable;
import cems.model.Unit;
import cems.study.Settings;
import cems.study.internal.settings.CaseKeys;
import cems.study.internal.settings.Key;
import cems.study.internal.settings.Keys;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Names each setting that was given and has nothing to act on, or does other than it seems to. */
record IdleSettings(Settings given, Settings merged, Case problem, Consumer<String> notices) {
    static void tell(Settings given, Settings merged, Case problem, Consumer<String> notices) {
        new IdleSettings(given, merged, problem, notices).tell();
    }

    private void tell() {
        if (problem.renewables().stream().noneMatch(this::isWind)) {
            idle(List.of(CaseKeys.WIND_BID, CaseKeys.WIND_SCALE, CaseKeys.RESERVE_WIND_SHARE), "has no wind");
        }
        if (hours().allMatch(hour -> problem.reserveMw(hour) == 0)) {
            idle(List.of(CaseKeys.RESERVE_SHORTFALL_PRICE), "requires no reserve");
        }
        tellOfFiles();
        if (hours().allMatch(hour -> problem.reserveMw(hour) == 0)
                && problem.storage().stream().anyMatch(plant -> plant.reserveHours() > 0)) {
            notices.accept("The storage's reserve_hours change nothing, since this case requires no reserve.");
        }
        for (Pollutant pollutant : Pollutant.values()) {
            Key<Double> cap = CaseKeys.cap(pollutant);
            if (problem.units().stream().noneMatch(unit -> emits(unit, pollutant))) {
                idle(List.of(CaseKeys.price(pollutant), cap), "has no unit that emits " + pollutant);
            }
            boolean cut = CaseKeys.FROM.isGiven(given) || CaseKeys.HOURS.isGiven(given);
            if (cut && cap.isGiven(merged) && !cap.isGiven(given)) {
                notices.accept("The folder's " + cap.key() + " holds in full for these " + problem.hours()
                        + " hours. Give " + cap.flag() + " to change it.");
            }
        }
        for (Key<Double> pairs : List.of(CaseKeys.FUEL_PRICE, CaseKeys.RENEWABLE)) {
            List<String> names = pairs.names(given);
            names.stream()
                    .distinct()
                    .filter(name -> names.indexOf(name) < names.lastIndexOf(name))
                    .forEach(name -> notices.accept(pairs.flag() + " names " + name + " twice, and the later holds."));
        }
        if (CaseKeys.FUEL_PRICE.isGiven(given) && CaseKeys.FUEL_PRICES.isGiven(given)) {
            notices.accept("--fuel-price holds only for the units and hours that --fuel-prices leaves unpriced.");
        }
    }

    private void tellOfFiles() {
        if (problem.network().isEmpty()) {
            idle(List.of(CaseKeys.LINE_OUTAGES, CaseKeys.OVERFLOW_PRICE), "has one bus");
        }
        if (!readsTables()) {
            idle(Keys.of("TABLES"), "has no table to read");
        }
    }

    private boolean readsTables() {
        return CaseFolder.TABLES.stream().anyMatch(table -> table.isGiven(merged))
                || CaseKeys.CASE.find(merged).filter(Files::isDirectory).isPresent();
    }

    private void idle(List<? extends Key<?>> keys, String reason) {
        keys.stream()
                .filter(key -> key.isGiven(given))
                .forEach(key -> notices.accept(key.flag() + " changes nothing, since this case " + reason + "."));
    }

    private boolean isWind(Renewable source) {
        return (source.name().equals(Renewable.WIND) || source.bidPerMwh() == CaseKeys.WIND_BID.get(merged))
                && hours().anyMatch(hour -> source.availableMw(hour) > 0 || CaseKeys.WIND_SCALE.get(merged) == 0);
    }

    private static boolean emits(Unit unit, Pollutant pollutant) {
        return unit.emissionsPerMmbtu().of(pollutant) > 0
                || unit.startTiers().stream().anyMatch(tier -> tier.emissions().of(pollutant) > 0);
    }

    private IntStream hours() {
        return IntStream.range(0, problem.hours());
    }
}
