package cems.study.internal.calibration;

import cems.calibrate.UnitCalibration;
import cems.model.Unit;
import cems.study.internal.page.Axis;
import cems.study.internal.page.Figures;
import cems.study.internal.page.Page;
import cems.study.internal.page.Palette;
import cems.study.internal.page.Plot;
import cems.study.internal.page.Trace;
import cems.study.internal.page.Values;
import cems.study.internal.report.UnitNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A fleet's units from the cheapest to the dearest at full load. */
record MeritOrderChart(List<UnitCalibration> units) {
    private static final Map<String, String> USUAL_COLOURS = Map.of(
            "coal steam",
            Palette.SLATE,
            "gas combined cycle",
            Palette.ORANGE,
            "gas steam",
            Palette.VERMILION,
            "gas combustion turbine",
            Palette.BLUE);
    private static final List<String> OTHER_COLOURS = List.of(
            Palette.GREEN, Palette.PINK, Palette.BROWN, Palette.SKY, Palette.PURPLE, Palette.YELLOW, Palette.GREY);

    private record Block(Unit unit, String plant, double fromMw) {}

    void addTo(Page page) {
        List<UnitCalibration> ranked = new ArrayList<>(units);
        ranked.sort(Comparator.comparingDouble(unit -> costPerMwh(unit.unit())));
        Map<String, List<Block>> kinds = new LinkedHashMap<>();
        Set<String> prices = new TreeSet<>();
        double fromMw = 0;
        for (UnitCalibration each : ranked) {
            Unit unit = each.unit();
            kinds.computeIfAbsent(UnitNames.kind(unit), kind -> new ArrayList<>())
                    .add(new Block(unit, each.plant(), fromMw));
            prices.add(unit.fuel() + " " + Figures.brief(unit.fuelPricePerMmbtu()));
            fromMw += unit.maxMw();
        }
        Axis capacity = Axis.of("Cumulative capacity (MW)").column("from_mw");
        Axis cost = Axis.of("Cost at QMAX ($/MWh)").column("cost_per_mwh");
        Plot plot = new Plot("merit-order", "Merit order", capacity, cost).height(420);
        int others = 0;
        for (Map.Entry<String, List<Block>> kind : kinds.entrySet()) {
            String usual = USUAL_COLOURS.get(kind.getKey());
            String colour = usual != null ? usual : OTHER_COLOURS.get(others++ % OTHER_COLOURS.size());
            plot.add(trace(kind.getKey(), colour, kind.getValue()));
        }
        page.figure(
                plot,
                "Each unit's average running cost at full load, at these fuel prices in $/MMBtu: "
                        + String.join(", ", prices) + ". Click a unit to open its page.");
    }

    private static Trace trace(String kind, String colour, List<Block> blocks) {
        List<String> labels = new ArrayList<>();
        List<String> links = new ArrayList<>();
        for (Block block : blocks) {
            labels.add(block.unit().id() + " " + block.plant());
            links.add(CalibrationPages.address(block.unit().id()));
        }
        Values cost = Values.of(blocks, block -> costPerMwh(block.unit()));
        return Trace.of(Trace.Mark.BLOCK, kind, colour, Values.of(blocks, Block::fromMw), cost)
                .widths(Values.of(blocks, block -> block.unit().maxMw()))
                .labels(labels)
                .links(links);
    }

    private static double costPerMwh(Unit unit) {
        return unit.runningCost(unit.maxMw(), unit.fuelPricePerMmbtu()) / unit.maxMw();
    }
}
