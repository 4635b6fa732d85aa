package cems.study.internal.runs;

import cems.study.internal.page.Grid;
import cems.study.internal.page.Page;
import cems.study.internal.plan.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The end of a report, which says what made it, since a report travels without the files beside it. */
record Origins(List<StudyRun> runs) {
    private record Input(String name, String sha256) {}

    void addTo(Page page) {
        StudyRun first = runs.get(0);
        String shared = first.options().stream()
                .filter(option -> runs.stream()
                        .allMatch(run -> run.isDraw() || run.options().contains(option)))
                .map(option -> withoutFolder(option, first.inputSha256()))
                .collect(Collectors.joining(" "));
        String weeks = runs.stream()
                .flatMap(run -> run.settings().entrySet().stream())
                .filter(setting -> setting.getKey().equals(Scenario.WEEK))
                .map(Map.Entry::getValue)
                .distinct()
                .collect(Collectors.joining(", "));
        List<Input> inputs = runs.stream()
                .flatMap(run -> run.inputSha256().entrySet().stream())
                .distinct()
                .map(input -> new Input(name(input.getKey()), input.getValue()))
                .toList();
        page.heading("How this was made")
                .paragraph("By cems " + first.cemsVersion() + ", with " + (runs.size() > 1 ? "every run given " : "")
                        + shared + "." + (weeks.isEmpty() ? "" : " The weeks begin on " + weeks + "."))
                .table(new Grid<>("inputs", inputs).text("Input", Input::name).text("SHA-256", Input::sha256));
    }

    private static String withoutFolder(String option, Map<String, String> files) {
        int value = option.indexOf('=') + 1;
        return files.containsKey(option.substring(value))
                ? option.substring(0, value) + name(option.substring(value))
                : option;
    }

    private static String name(String file) {
        return String.valueOf(Path.of(file).getFileName());
    }
}
