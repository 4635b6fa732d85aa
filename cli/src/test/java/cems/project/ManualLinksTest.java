package cems.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cems.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualLinksTest {
    @Test
    void everyLinkBetweenPagesLeadsSomewhere() throws IOException {
        List<String> broken = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Needs.root().resolve("docs"))) {
            Stream<Path> readmes = Stream.of("README.md", "data-raw/README.md").map(Needs.root()::resolve);
            for (Path page : Stream.concat(
                            readmes, docs.filter(path -> path.toString().endsWith(".md")))
                    .toList()) {
                Pattern.compile("]\\(([^):#]+)[)#]")
                        .matcher(Files.readString(page))
                        .results()
                        .filter(link -> !Files.exists(page.resolveSibling(link.group(1))))
                        .forEach(link -> broken.add(page.getFileName() + ": " + link.group(1)));
            }
        }
        assertEquals(List.of(), broken);
    }
}
