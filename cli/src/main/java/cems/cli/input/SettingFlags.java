package cems.cli.input;

import cems.study.Setting;
import cems.study.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A mixin with a flag for each of some {@link Setting}s. */
@Command
public final class SettingFlags {
    private final Settings defaults;
    private final Map<Setting, OptionSpec> options = new LinkedHashMap<>();

    /** The flags of these groups or keys, as {@link Setting#of} takes them. */
    public SettingFlags(String... groupsOrKeys) {
        this(Settings.NONE, groupsOrKeys);
    }

    /** The same, with defaults of the command's own. */
    public SettingFlags(Settings defaults, String... groupsOrKeys) {
        this.defaults = defaults;
        for (Setting setting : Setting.of(groupsOrKeys)) {
            OptionSpec.Builder option = OptionSpec.builder(setting.flags().toArray(String[]::new))
                    .userObject(setting)
                    .paramLabel(setting.label())
                    .description(setting.help(defaults).replace("%", "%%"));
            options.put(
                    setting,
                    switch (setting.form()) {
                        case SWITCH -> option.type(boolean.class).build();
                        case ONE -> option.type(String.class).build();
                        case REPEATED -> option.type(List.class).arity("1").build();
                        case SEVERAL -> option.type(List.class).arity("1..*").build();
                    });
        }
    }

    /** What the command line gave, over the command's own defaults. */
    public Settings given() {
        Settings given = defaults;
        for (Map.Entry<Setting, OptionSpec> each : options.entrySet()) {
            List<String> values = each.getValue().originalStringValues();
            given = values.isEmpty() ? given : given.with(each.getKey().key(), values);
        }
        return given;
    }

    @Spec
    void declare(CommandSpec mixin) {
        options.values().forEach(mixin::addOption);
    }
}
