package cems.study.internal.page;

import static cems.testing.Browser.HOSTILE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.study.internal.page.Trace.Mark;
import cems.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class PageTest {
    private static final LocalDateTime START = LocalDateTime.of(2017, 3, 12, 0, 0);

    private record Plant(String name, double mw) {}

    @TempDir
    Path folder;

    @Test
    void namesStayTextInThePageItsTooltipsAndItsSvg() throws Exception {
        Plot plot = new Plot("plot", HOSTILE, Axis.of(HOSTILE), Axis.of("y"))
                .add(Trace.of(Mark.POINTS, HOSTILE, Palette.BLUE, Values.of(1, 3), Values.of(2, 4))
                        .labels(List.of(HOSTILE, "other")))
                .add(Trace.of(Mark.LINE, "line", Palette.INK, Values.of(0, 4), Values.of(0, 1)));
        Page page = new Page(HOSTILE, HOSTILE)
                .heading(HOSTILE)
                .finding(HOSTILE)
                .warnings(List.of(HOSTILE))
                .facts(List.of(new Page.Fact(HOSTILE, "1", "")))
                .figure(plot, HOSTILE)
                .table(new Grid<>("table", List.of(HOSTILE)).link(HOSTILE, name -> name, name -> "a.html"));
        try (Browser browser = open(page)) {
            for (String selector : List.of("h1", "header p", "h2", ".finding", "li", "dt", "th", "td a")) {
                assertEquals(HOSTILE, browser.text(selector), selector);
            }
            assertEquals(HOSTILE, browser.run("return document.title"));
            assertEquals(HOSTILE + HOSTILE + HOSTILE + "1y2", browser.hover("plot", 1, 2));
            assertEquals(List.of(), browser.texts("img"));
            Document svg = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(browser.saveSvg("plot", folder).toFile());
            assertEquals("http://www.w3.org/2000/svg", svg.getDocumentElement().getNamespaceURI());
            assertTrue(svg.getDocumentElement().getTextContent().contains(HOSTILE));
            assertEquals(0, svg.getElementsByTagName("img").getLength());
            browser.assertPrintsEveryChart();
            assertEquals(List.of(), browser.texts("img"));
        }
    }

    @Test
    void numbersReachTheChartToTheDigitsAskedFor() throws IOException {
        Random random = new Random(7);
        Page page = new Page("Numbers", "");
        double[] sizes = {1e-6, 1, 900, 4e13};
        double[][] columns = new double[sizes.length][400];
        for (int c = 0; c < sizes.length; c++) {
            for (int i = 1; i < 400; i++) {
                int kind = random.nextInt(8);
                columns[c][i] = kind == 0
                        ? Double.NaN
                        : kind < 4 || i > 250 ? columns[c][i - 1] : sizes[c] * random.nextDouble(-1, 1);
            }
            Trace trace = Trace.of(
                    Mark.LINE,
                    "t",
                    Palette.INK,
                    Values.of(400, i -> i),
                    Values.of(columns[c]).digits(6));
            page.figure(new Plot("c" + c, "", Axis.of("x"), Axis.of("y")).add(trace), "");
        }
        try (Browser browser = open(page)) {
            for (int c = 0; c < sizes.length; c++) {
                assertArrayEquals(columns[c], browser.drawn("c" + c, "t", 1), sizes[c] * 5e-6);
            }
        }
    }

    @Test
    void tablesSortNumbersAsNumbersAndSearchEveryWord() throws IOException {
        List<Plant> plants = List.of(
                new Plant("Oak 10", 1200), new Plant("Elm", Double.NaN), new Plant("Oak 9", -5), new Plant("Ash", 90));
        Grid<Plant> table = new Grid<>("plants", plants)
                .text("Name", Plant::name)
                .number("MW", 0, Plant::mw)
                .total(new Plant("All", 1285))
                .searchable();
        try (Browser browser = open(new Page("Plants", "").table(table))) {
            String names = "tbody td:first-child";
            assertEquals(
                    List.of("Oak 9", "Ash", "Oak 10", "Elm"),
                    browser.click("th.number").texts(names));
            assertEquals(
                    List.of("Oak 10", "Ash", "Oak 9", "Elm"),
                    browser.click("th.number").texts(names));
            assertEquals(
                    List.of("Ash", "Elm", "Oak 9", "Oak 10"),
                    browser.click("th.name").texts(names));
            assertEquals(List.of("Oak 10"), browser.type("input", "1,200 OAK").texts(names));
            assertEquals("1 of 4 rows", browser.text("output"));
            assertEquals(List.of("All", "1,285"), browser.texts("tfoot td"));
        }
    }

    @Test
    void hourlyChartsZoomTogetherAndKeepTheirOwnClock() throws IOException {
        Page page = new Page("Hours", "");
        for (String id : List.of("upper", "lower")) {
            Trace trace = Trace.of(Mark.LINE, "load", Palette.INK, Values.of(96, hour -> hour));
            page.figure(new Plot(id, id, Axis.hours(START), Axis.of("MW")).add(trace), "");
        }
        try (Browser browser = open(page)) {
            browser.onChart("upper", "chart.dispatchAction({type: 'dataZoom', start: 0, end: 25})");
            assertEquals(25L, browser.onChart("lower", "return chart.getOption().dataZoom[0].end"));
            long late = START.plusMinutes(165).toInstant(ZoneOffset.UTC).toEpochMilli();
            assertEquals("2017-03-12 02:00load2", browser.hover("lower", late, 50));
            String svg = Files.readString(browser.saveSvg("lower", folder));
            assertTrue(svg.contains("12 Mar"));
            assertFalse(svg.contains("15 Mar"));
        }
    }

    @Test
    void theNumbersOfEachPlotStandBesideThePage() throws IOException {
        Plot hourly = new Plot("a", "", Axis.hours(START), Axis.of("Output").column("mw"))
                .add(Trace.of(
                        Mark.AREA,
                        "=coal",
                        Palette.INK,
                        Values.of(1.23456, Double.NaN).digits(2)));
        Plot points = new Plot(
                        "b", "", Axis.of("Bid").column("bid"), Axis.of("Cost").column("cost"))
                .add(Trace.of(Mark.LINE, "mix", Palette.INK, Values.of(-26), Values.of(5))
                        .between(Values.of(4), Values.of(7)));
        new Page("", "").figure(hourly, "").figure(points, "").write(folder.resolve("report.html"));
        assertEquals(
                List.of("time,'=coal_mw", "2017-03-12T00:00,1.23456", "2017-03-12T01:00,"),
                Files.readAllLines(folder.resolve("chart-a.csv")));
        assertEquals(
                List.of("series,label,bid,cost,low,high,width", "mix,,-26,5,4,7,"),
                Files.readAllLines(folder.resolve("chart-b.csv")));
    }

    @Test
    void theBrowserFailsATestWhosePageThrowsOrLacksAFile() throws IOException {
        Path file = Files.writeString(folder.resolve("page.html"), "<body data-drawn>");
        Browser.open(file).close();
        Files.writeString(file, "<body data-drawn><script>missing()</script>");
        assertThrows(AssertionError.class, () -> Browser.open(file).close());
        Files.writeString(file, "<body data-drawn><script src=absent.js></script>");
        assertThrows(AssertionError.class, () -> Browser.open(file).close());
    }

    private Browser open(Page page) throws IOException {
        return Browser.open(page.write(folder.resolve("report.html")));
    }
}
