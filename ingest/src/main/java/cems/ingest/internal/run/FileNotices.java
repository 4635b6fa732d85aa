package cems.ingest.internal.run;

import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/** What the table reader says of a run's files. A remark that is made of many is given for the first few. */
final class FileNotices implements Consumer<String> {
    private static final int SHOWN = 3;

    private final Map<String, SortedSet<String>> byRemark = new TreeMap<>();

    @Override
    public synchronized void accept(String notice) {
        String remark = notice.replaceFirst(".*?: ((--|\").*?)(,.*)?$", "$1");
        byRemark.computeIfAbsent(remark, any -> new TreeSet<>()).add(notice);
    }

    synchronized void passTo(Consumer<String> account) {
        for (SortedSet<String> alike : byRemark.values()) {
            alike.stream().limit(SHOWN).forEach(account);
            if (alike.size() > SHOWN) {
                account.accept("The same holds for " + (alike.size() - SHOWN) + " more files.");
            }
        }
    }
}
