package cems.project;

import static org.junit.jupiter.api.Assertions.assertFalse;

import cems.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** What a page of the manual tells people to type. */
final class Manual {
    private Manual() {}

    static List<String> commands(String page) throws IOException {
        List<String> commands = blocks(page, "sh").stream()
                .flatMap(block -> block.replace("\\\n", " ").lines())
                .filter(line -> line.startsWith("./cems ") && !line.contains(" fetch"))
                .map(line -> line.replaceFirst(" +#.*", ""))
                .toList();
        assertFalse(commands.isEmpty());
        return commands;
    }

    static List<String> blocks(String page, String language) throws IOException {
        String text = Files.readString(Needs.root().resolve(page));
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(text)
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
