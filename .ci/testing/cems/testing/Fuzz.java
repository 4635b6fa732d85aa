package cems.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Feeds a parser seeded mutations of a good input. {@code -Dcems.fuzz=100} makes the run 100 times as long. */
public final class Fuzz {
    private static final List<String> PIECES = List.of(
            ",",
            ";",
            "\t",
            "\"",
            "\n",
            "\r",
            " ",
            "\0",
            "-",
            ".",
            "/",
            ":",
            "|",
            "'",
            "=",
            "(",
            ")",
            "{",
            "}",
            "[",
            "]",
            "0",
            "9",
            "24",
            "99999999999",
            "e",
            "E999",
            "NaN",
            "null",
            "T",
            "Z",
            "+99",
            " PM",
            " DST",
            "\u00FF\u00FE",
            "\u00E9",
            "\u00EF\u00BB\u00BF");

    private Fuzz() {}

    /** Every mutation must be read, or refused with the given exception and a message. Some must be refused. */
    public static void run(
            byte[] good, int rounds, Class<? extends Exception> refusal, ThrowingConsumer<byte[]> parser) {
        int seeds = rounds * Integer.getInteger("cems.fuzz", 1);
        assertTimeoutPreemptively(Duration.ofSeconds(120 + seeds / 10), () -> {
            parser.accept(good);
            int refused = 0;
            for (int seed = 0; seed < seeds; seed++) {
                String input = mutated(new String(good, ISO_8859_1), new Random(seed * 0x9E3779B97F4A7C15L));
                try {
                    parser.accept(input.getBytes(ISO_8859_1));
                } catch (Exception | StackOverflowError e) {
                    if (!refusal.isInstance(e) || e.getMessage() == null) {
                        fail("Seed " + seed + ":\n" + input.substring(0, Math.min(input.length(), 2000)), e);
                    }
                    refused++;
                }
            }
            assertTrue(refused > 0, "No mutation was refused");
        });
    }

    private static String mutated(String good, Random random) {
        StringBuilder text = new StringBuilder(good);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int from = random.nextInt(text.length() + 1);
            int to = Math.min(text.length(), from + random.nextInt(12));
            String piece = PIECES.get(random.nextInt(PIECES.size()));
            switch (random.nextInt(12)) {
                case 0 -> text.setLength(from);
                case 1, 2 -> text.delete(from, to);
                case 3 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
                case 4 -> text.insert(from, piece.repeat(5000));
                case 5, 6 -> text.replace(from, from + 1, String.valueOf((char) random.nextInt(256)));
                case 7, 8 -> text.replace(from, from + 1, String.valueOf(random.nextInt(10)));
                case 9 -> text.replace(from, to, piece);
                default -> text.insert(from, piece);
            }
        }
        return text.toString();
    }
}
