package cems.study.internal.settings;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
    private static final int MOST_LISTED = 15;

    private Spelling() {}

    /** A sentence with the nearest of the known names, or else a list of them. */
    public static String hint(String typed, Collection<String> known) {
        String word = typed.toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(name -> edits(word, name) <= Math.max(2, word.length() / 3))
                .min(Comparator.comparingInt(name -> edits(word, name)))
                .map(name -> "Did you mean '" + name + "'?")
                .orElse("Choose from " + known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                        + (known.size() > MOST_LISTED ? " and more." : "."));
    }

    /** Levenshtein's distance. */
    private static int edits(String word, String name) {
        String other = name.toLowerCase(Locale.ROOT);
        int[] row = new int[other.length() + 1];
        Arrays.setAll(row, at -> at);
        for (int i = 0; i < word.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < other.length(); j++) {
                int replaced = diagonal + (word.charAt(i) == other.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], row[j + 1]) + 1);
            }
        }
        return row[other.length()];
    }
}
