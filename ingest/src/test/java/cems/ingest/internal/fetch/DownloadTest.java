package cems.ingest.internal.fetch;

import static cems.testing.LoopbackService.answer;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.ingest.BadInputException;
import cems.ingest.internal.output.Manifest;
import cems.testing.LoopbackService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DownloadTest {
    private static final String KEY = "synthetic-key";

    private final LoopbackService epa = new LoopbackService();
    private final List<String> notices = new ArrayList<>();
    private final EpaService service = new EpaService(epa.address(), KEY, Duration.ofMillis(1), notices::add);

    @TempDir
    Path folder;

    DownloadTest() throws IOException {}

    @AfterEach
    void stop() {
        epa.close();
    }

    private Download texas() throws IOException {
        return new Download(service, Catalogue.of(service).state("TX", 2023), folder);
    }

    private void completes(Download download) throws IOException {
        download.run(bytes -> {});
        assertArrayEquals(epa.content, Files.readAllBytes(download.target()));
        assertEquals(
                Set.of("emissions-hourly-2023-tx.csv", Manifest.FILE),
                Set.of(folder.toFile().list()));
    }

    @Test
    void aDownloadReplacesOurOwnFileAndNobodyElses() throws IOException {
        completes(texas());
        completes(texas());
        Files.writeString(texas().target(), "mine");
        assertThrows(BadInputException.class, () -> texas().run(bytes -> {}));
        assertEquals("mine", Files.readString(texas().target()));
    }

    private void interrupted(Download download) {
        epa.mishaps.addAll(List.of(epa.breakingOffAfter(30_000), answer(429, "", "Retry-After", "3600")));
        String message =
                assertThrows(IOException.class, () -> download.run(bytes -> {})).getMessage();
        assertTrue(message.contains("61 min"), message);
        assertFalse(Files.exists(download.target()));
    }

    @Test
    void bothShapesOfTheListWorkAndOnlyAReissueIsFetchedAgain() throws IOException {
        completes(texas());
        epa.listShape = "{\"page\": {\"items\": 2}, \"items\": %s}";
        assertTrue(texas().isUpToDate());
        epa.updated = "2999-01-01T00:00:00Z";
        assertFalse(texas().isUpToDate());
    }

    @Test
    void aLaterRunResumesWhereTheTransferBrokeOff() throws IOException {
        interrupted(texas());
        completes(texas());
        assertEquals("bytes=30000-", epa.ranges.get(epa.ranges.size() - 1));
    }

    @Test
    void aServerThatIgnoresTheRangeStartsTheFileAgain() throws IOException {
        Download download = texas();
        interrupted(download);
        epa.mishaps.add(exchange -> LoopbackService.send(exchange, 200, epa.content));
        completes(download);
    }

    @Test
    void aReissueIsNotJoinedToTheOldPart() throws IOException {
        interrupted(texas());
        epa.content[0] = 'X';
        epa.updated = "2024-06-01T00:00:00Z";
        completes(texas());
    }

    @Test
    void aBusyServiceIsAskedAgainButNotForEver() throws IOException {
        Download download = texas();
        epa.mishaps.add(answer(429, "{\"error\": {\"code\": \"OVER_RATE_LIMIT\", \"message\": \"Slow down\"}}"));
        epa.mishaps.add(answer(503, "{\"statusCode\": 503, \"message\": [\"Try later\"]}"));
        epa.mishaps.add(answer(502, "<html>Bad gateway"));
        completes(download);
        assertTrue(notices.toString().matches(".*429 .Slow down.*503 .Try later.*502.*"), notices.toString());
        for (int i = 0; i < 7; i++) {
            epa.mishaps.add(answer(500, ""));
        }
        assertThrows(IOException.class, this::texas);
        assertEquals(1, epa.mishaps.size());
    }

    @Test
    void aFileOfAnotherSizeIsNotKept() throws IOException {
        Download download = texas();
        epa.mishaps.add(answer(200, "<html>Maintenance</html>"));
        assertTrue(assertThrows(IOException.class, () -> download.run(bytes -> {}))
                .getMessage()
                .contains("110000 bytes"));
        assertFalse(Files.exists(download.target()));
    }

    @Test
    void theKeyDoesNotFollowARedirectElsewhere() throws IOException {
        try (LoopbackService bucket = new LoopbackService()) {
            Download download = texas();
            String there = bucket.address() + "bulk-files/" + LoopbackService.PATH;
            epa.mishaps.add(answer(302, "", "Location", there + "?api_key=" + KEY));
            epa.mishaps.add(answer(302, "", "Location", there));
            completes(download);
            assertEquals(List.of(KEY, KEY, KEY), epa.keys);
            assertEquals(List.of("null"), bucket.keys);
            assertFalse(notices.toString().contains(KEY));
        }
    }

    @Test
    void aMissingOrRefusedKeySaysHowToGetOneAndIsNeverShown() {
        epa.mishaps.add(answer(403, "{\"error\": {\"message\": \"" + KEY + " is invalid\"}}"));
        String refused = assertThrows(BadInputException.class, this::texas).getMessage();
        assertTrue(refused.contains("[key] is invalid") && refused.contains("EPA_API_KEY"), refused);
        String missing = assertThrows(
                        BadInputException.class, () -> new EpaService(epa.address(), "", Duration.ZERO, notices::add))
                .getMessage();
        assertTrue(missing.contains("api-key-signup"), missing);
    }

    @Test
    void theCurrentYearPointsToItsQuarters() throws IOException {
        Catalogue catalogue = Catalogue.of(service);
        assertTrue(assertThrows(BadInputException.class, () -> catalogue.state("TX", 2024))
                .getMessage()
                .contains("--quarter 1"));
        assertEquals("emissions-hourly-2024-q1.csv", catalogue.quarter(1, 2024).name());
    }
}
