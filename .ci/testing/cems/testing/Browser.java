package cems.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/**
 * A page in headless Chromium, which resolves no host. Closing it fails the test if a script threw or a request failed.
 * All tests share one Chromium, whose clock is set far from UTC.
 */
public final class Browser implements AutoCloseable {
    /** A name that breaks any page that takes it for markup, script or a template. */
    public static final String HOSTILE = "<b>&\"</script><!--<img src=x>{{a}}{b|c}";

    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");
    private static final String CHART =
            "const chart = echarts.getInstanceByDom(document.querySelector(`#${arguments[0]} .chart`));";
    private static final int PATIENCE_SECONDS = 45;
    private static ChromeDriver driver;

    private Browser() {}

    /** Opens a file, and waits until its charts are drawn. */
    public static Browser open(Path file) {
        if (driver == null) {
            driver = start();
        }
        driver.manage().logs().get(LogType.BROWSER);
        driver.get(file.toUri().toString());
        return new Browser().drawn();
    }

    /** The text of each element that matches a CSS selector and is not hidden. */
    public List<String> texts(String selector) {
        String script =
                "return [...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility()).map(e => e.textContent)";
        return ((List<?>) run(script, selector))
                .stream().map(String.class::cast).toList();
    }

    /** The text of all elements that match. */
    public String text(String selector) {
        return String.join("\n", texts(selector));
    }

    /** Clicks the first element that matches, and waits for the page that this may open. */
    public Browser click(String selector) {
        driver.findElement(By.cssSelector(selector)).click();
        return drawn();
    }

    /** Replaces the text of a field. */
    public Browser type(String selector, String text) {
        driver.findElement(By.cssSelector(selector)).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
        return this;
    }

    /** One coordinate of each point that a figure draws for a trace: 0 is across, and 1 is up. Gaps are NaN. */
    public double[] drawn(String figure, String trace, int coordinate) {
        String script =
                "return chart.getOption().series.find(s => s.name === arguments[1]).data.map(p => String(p[arguments[2]]))";
        return ((List<?>) run(CHART + script, figure, trace, coordinate))
                .stream().mapToDouble(text -> Double.parseDouble((String) text)).toArray();
    }

    /** Moves the pointer to a place on a figure's axes, and returns the tooltip's text. */
    public String hover(String figure, double x, double y) {
        pointAt(figure, x, y).perform();
        String tip = "#" + figure + " .tip";
        await("a tooltip", () -> !text(tip).isEmpty());
        return text(tip);
    }

    /** Clicks a place on a figure's axes, and waits for the page that this opens. */
    public Browser follow(String figure, double x, double y) {
        String address = driver.getCurrentUrl();
        pointAt(figure, x, y).click().perform();
        await("another page", () -> !address.equals(driver.getCurrentUrl()));
        return drawn();
    }

    /** Presses a figure's button to save it, and returns the file. */
    public Path saveSvg(String figure, Path folder) throws IOException {
        Path file = folder.resolve(figure + ".svg");
        Files.deleteIfExists(file);
        driver.executeCdpCommand(
                "Page.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        click("#" + figure + " button");
        await(file.toString(), () -> file.toFile().length() > 0);
        return file;
    }

    /** Prints the page to a PDF, and fails unless that holds the labels of every chart. */
    public void assertPrintsEveryChart() throws IOException, InterruptedException {
        Process reader = new ProcessBuilder(Needs.program("pdftotext").toString(), "-raw", "-", "-").start();
        try (OutputStream in = reader.getOutputStream()) {
            in.write(Base64.getDecoder().decode((String)
                    driver.executeCdpCommand("Page.printToPDF", Map.of()).get("data")));
        }
        String printed = folded(new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        assertEquals(0, reader.waitFor());
        String script = """
                const figures = [...document.querySelectorAll('figure')];
                return figures.map(figure => [...figure.querySelectorAll(':scope > svg text')].map(text => text.textContent));""";
        List<?> charts = (List<?>) run(script);
        assertTrue(!charts.isEmpty(), "The page has no chart");
        for (Object labels : charts) {
            // A label with an outline is printed twice.
            String inOrder = ((List<?>) labels)
                    .stream()
                            .map(label -> "(" + Pattern.quote(folded((String) label)) + "){1,2}")
                            .collect(Collectors.joining());
            assertTrue(
                    !inOrder.isEmpty()
                            && Pattern.compile(inOrder).matcher(printed).find(),
                    "The PDF lacks the chart with the labels " + labels);
        }
    }

    private static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("\\s", "");
    }

    /** Runs a script in which {@code chart} is a figure's ECharts instance. */
    public Object onChart(String figure, String script) {
        return run(CHART + script, figure);
    }

    /** Runs a script in the page. */
    public Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    @Override
    public void close() {
        List<String> problems = new ArrayList<>();
        for (LogEntry entry : driver.manage().logs().get(LogType.BROWSER)) {
            if (entry.getLevel().equals(Level.SEVERE)) {
                problems.add(entry.getMessage());
            }
        }
        assertEquals(List.of(), problems, "Errors in Chromium's console");
    }

    private Actions pointAt(String figure, double x, double y) {
        String script = """
                chart.getDom().scrollIntoView({block: 'center'});
                const [x, y] = chart.convertToPixel('grid', [arguments[1], arguments[2]]);
                const box = chart.getDom().getBoundingClientRect();
                return [Math.round(box.x + x), Math.round(box.y + y)];""";
        List<?> pixel = (List<?>) run(CHART + script, figure, x, y);
        return new Actions(driver, Duration.ZERO)
                .moveToLocation(((Number) pixel.get(0)).intValue(), ((Number) pixel.get(1)).intValue());
    }

    private Browser drawn() {
        await("the charts", () -> {
            close();
            return (Boolean) run("return document.body?.dataset.drawn !== undefined");
        });
        return this;
    }

    private static void await(String what, BooleanSupplier condition) {
        Instant deadline = Instant.now().plusSeconds(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            assertTrue(Instant.now().isBefore(deadline), "Waited in vain for " + what);
            LockSupport.parkNanos(Duration.ofMillis(30).toNanos());
        }
    }

    private static ChromeDriver start() {
        // Selenium warns that it has no DevTools bindings for this Chromium, and these tests need none.
        SELENIUM_LOG.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(Needs.program("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--window-size=1280,1000",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--no-proxy-server");
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(Needs.program("chromedriver").toFile())
                .withEnvironment(Map.of("TZ", "Pacific/Auckland"))
                .build();
        ChromeDriver started = new ChromeDriver(service, options);
        Runtime.getRuntime().addShutdownHook(new Thread(started::quit));
        return started;
    }
}
