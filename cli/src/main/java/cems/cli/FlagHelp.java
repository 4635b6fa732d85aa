package cems.cli;

import cems.study.Setting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Column;
import picocli.CommandLine.Help.TextTable;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Lists a command's flags by group. Where they would not fit a screen, the rarer groups get only their flags' names. */
final class FlagHelp implements IHelpSectionRenderer {
    static final String IN_FULL = "--help-all";

    private static final int MOST_IN_FULL = 24;
    private static final int HEADING_WIDTH = 25;

    @Override
    public String render(Help help) {
        List<OptionSpec> options = help.commandSpec().options().stream()
                .filter(option -> !option.hidden())
                .toList();
        ParseResult line = help.commandSpec().root().commandLine().getParseResult();
        boolean brief = options.size() > MOST_IN_FULL
                && (line == null || !line.originalArgs().contains(IN_FULL));
        Map<String, List<OptionSpec>> groups = new LinkedHashMap<>(Map.of("", new ArrayList<>()));
        for (OptionSpec option : options) {
            String heading = option.userObject() instanceof Setting setting ? setting.heading() : "";
            groups.computeIfAbsent(heading, key -> new ArrayList<>()).add(option);
        }
        StringBuilder text = new StringBuilder();
        TextTable names = TextTable.forColumns(
                help.colorScheme(),
                new Column(HEADING_WIDTH, 2, Column.Overflow.SPAN),
                new Column(help.commandSpec().usageMessage().width() - HEADING_WIDTH, 0, Column.Overflow.WRAP));
        names.indentWrappedLines = 0;
        int explained = 0;
        for (Map.Entry<String, List<OptionSpec>> entry : groups.entrySet()) {
            String heading = entry.getKey();
            List<OptionSpec> group = entry.getValue();
            explained += group.size();
            if (brief
                    && group.get(0).userObject() instanceof Setting setting
                    && (!setting.isCommon() || explained > MOST_IN_FULL)) {
                // A flag must not be broken at a hyphen.
                names.addRowValues(
                        heading,
                        group.stream()
                                .map(option -> option.longestName().replace('-', '_'))
                                .collect(Collectors.joining(" ")));
            } else {
                text.append(heading.isEmpty() ? "" : heading + ":" + System.lineSeparator());
                text.append(help.optionListExcludingGroups(group));
            }
        }
        return names.rowCount() == 0
                ? text.toString()
                : text
                        + String.format("More, which %s explains:%n", IN_FULL)
                        + names.toString().replace('_', '-');
    }
}
