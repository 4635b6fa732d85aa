package cems.study.internal.exchange;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** What another tool's case states and cems does not model, gathered so that each kind is named once. */
public final class LeftOut {
    private static final int EXAMPLES = 3;

    private final Map<String, Set<String>> byKind = new LinkedHashMap<>();

    public void add(String kind, String example) {
        byKind.computeIfAbsent(kind, any -> new LinkedHashSet<>()).add(example);
    }

    public void tell(Path file, Consumer<String> notices) {
        if (!byKind.isEmpty()) {
            StringBuilder text = new StringBuilder("Of " + file + ", cems leaves out or changes:");
            byKind.forEach((kind, examples) -> text.append(examples.stream()
                    .limit(EXAMPLES)
                    .map(example -> example.replaceAll("\\p{Cc}", "?"))
                    .collect(Collectors.joining(
                            ", ",
                            "\n  - " + kind + ": ",
                            examples.size() > EXAMPLES ? " and " + (examples.size() - EXAMPLES) + " more" : ""))));
            notices.accept(text.toString());
        }
    }
}
