package org.irpkit.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.irpkit.cli.Invocation.irp;
import static org.irpkit.cli.Invocation.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.irpkit.cli.internal.CheckedPlan;
import org.irpkit.cli.internal.SingleDepotProblem;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.instances.PlanFiles;
import org.irpkit.instances.network.NetworkFiles;
import org.irpkit.instances.network.NetworkPlanFiles;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Progress;
import org.irpkit.model.Result;
import org.irpkit.model.Shortage;
import org.irpkit.model.Site;
import org.irpkit.model.Variant;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkRoute;
import org.irpkit.model.network.NetworkStop;
import org.irpkit.model.testing.network.TinyNetworks;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.w3c.dom.Element;

/** Opens reports in a browser. The expected numbers follow from the files by plain arithmetic. */
class ReportBrowserTest {
  @TempDir static Path folder;
  private static Browser browser;
  private final Path page = folder.resolve("page.html");

  @BeforeAll
  static void start() {
    browser = new Browser(folder);
  }

  @AfterAll
  static void stop() {
    Optional.ofNullable(browser).ifPresent(Browser::close);
  }

  @AfterEach
  void theConsoleIsSilent() {
    assertThat(browser.console()).isEmpty();
  }

  @Test
  void aSingleDepotPlanShowsItsDaysAndStocks() {
    report(0, sample("small.dat"), sample("small-plan.txt"));
    assertThat(browser.texts("dd")).startsWith("3,497.52", "3", "6");
    assertThat(browser.texts("#costs text"))
        .containsSubsequence("2,254.00", "127.52", "1,116.00", "3,497.52");
    assertThat(browser.texts("#routes tr[data-route='0'] td"))
        .containsExactly("1", "244 89%", "501", "4 (93) → 5 (98) → 1 (53)");
    assertThat(browser.texts("#loads title"))
        .containsSubsequence("Day 2, route 1: 244", "Day 2, route 2: 260", "Day 3, route 1: 78");

    browser.click("#days [data-day='2']");
    browser.click("#map [data-site='2']");
    assertThat(browser.texts("#map text")).contains("Day 3: 1 route, 1 stop");
    assertThat(browser.texts("#stock text")).contains("Customer 2");
    assertThat(row("inflow")).containsExactly("0", "78", "78");
    assertThat(row("level")).containsExactly("0", "0", "0");
    browser.click("#map [data-site='3']");
    assertThat(row("level")).containsExactly("0", "91", "0");
    assertThat(browser.find("#search").isDisplayed()).isFalse();
  }

  @Test
  void aNetworkShowsArrivalDaysAndEachCommodity() {
    Network network = TinyNetworks.example();
    NetworkRoute route =
        new NetworkRoute(
            1,
            0,
            List.of(new NetworkStop(1, Map.of(0, 4, 1, 1)), new NetworkStop(2, Map.of(0, 3))));
    NetworkFiles.write(folder.resolve("network.json"), network);
    NetworkPlanFiles.write(folder.resolve("routes.json"), network, new NetworkPlan(List.of(route)));
    report(0, folder.resolve("network.json"), folder.resolve("routes.json"));
    assertThat(browser.texts("#routes tr[data-route] td"))
        .containsExactly("1", "9.5 95%", "40", "Plant → Near (5) → Far (3, day 3)");
    assertThat(browser.texts("#costs text"))
        .containsSubsequence("Kilometres", "20.00", "Vehicles", "20.00", "Stops", "10.00");

    browser.click("#days [data-day='3']");
    browser.click("#map [data-site='2']");
    assertThat(browser.texts("#map text")).contains("Day 4: 0 routes, 0 stops");
    assertThat(row("inflow")).containsExactly("0", "0", "3", "0");
    assertThat(row("shortage")).containsExactly("0", "1", "2", "0");
    assertThat(row("level")).containsExactly("0", "0", "3", "1");

    browser.click("#map [data-site='1']");
    assertThat(row("level")).containsExactly("0", "5", "3", "0");
    browser.find("#commodity option[value='1']").click();
    assertThat(row("level")).containsExactly("0", "1", "1", "0");
  }

  @Test
  void violationsShowWhereTheyOccur() throws IOException {
    String plan = Files.readString(sample("small-plan.txt")).replace("3 ( 182 )", "3 ( 200 )");
    report(1, sample("small.dat"), Files.writeString(folder.resolve("broken.txt"), plan));
    assertThat(browser.texts("#days .broken")).containsExactly("2");
    browser.click("#days [data-day='0']");
    assertThat(browser.texts("#map .violation")).isEmpty();

    browser.click("#violations [data-site='3']");
    assertThat(browser.texts("#days [aria-pressed='true']")).containsExactly("2");
    assertThat(browser.texts("#map .route .violation")).hasSize(1);
    assertThat(browser.texts("#routes td.broken")).containsExactly("278 102%");
    assertThat(browser.texts("#site-violations li"))
        .singleElement()
        .asString()
        .contains("above the maximum 182");
    assertThat(browser.texts("#stock g:not(.legend) > .violation")).hasSize(1);
  }

  @Test
  void lostSalesSayWhoIsShortAndWhen() {
    Path plan = folder.resolve("nothing.json");
    Variant lostSales = Variant.STANDARD.withShortage(Shortage.LOST_SALES, 10);
    PlanFiles.write(
        plan, InstanceFiles.read(sample("small.dat")).withVariant(lostSales), Plan.empty(3), 0);
    report(0, sample("small.dat"), plan, "--stock-out 10");
    assertThat(browser.texts("#shortages tr:nth-child(2) td"))
        .containsExactly("3", "182", "day 2: 91, day 3: 91");
    browser.click("#shortages [data-site='1']");
    assertThat(row("shortage")).containsExactly("0", "0", "53");
    assertThat(browser.texts("#costs text")).containsSubsequence("Lost sales", "1,348.00");
  }

  @Test
  void namesStayTextInThePageAndInSavedFigures() throws Exception {
    String name = "</script><b>é$1{{data}}";
    Instance instance =
        Instance.builder()
            .days(1)
            .fleet(1, 10)
            .supplier(Site.supplier(5).named("<!--<script>"))
            .customer(Site.customer(5, 5).named(name))
            .distances(new double[][] {{0, 3}, {4, 0}})
            .build();
    Path file = folder.resolve("names.json");
    InstanceFiles.write(file, instance);
    assertThat(irp("solve", file, "--iterations 20 --threads 1 --report", page).status()).isZero();
    browser.open(page);
    assertThat(browser.texts("#site option")).containsExactly("<!--<script> (supplier)", name);
    assertThat(browser.texts("b")).isEmpty();
    assertThat(browser.texts("#convergence text")).contains("Best plan");

    browser.click("[data-save='stock']");
    Path saved = folder.resolve("names.json-stock.svg");
    for (int i = 0; i < 600 && saved.toFile().length() == 0; i++) {
      Thread.sleep(100);
    }
    Element svg =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(saved.toFile())
            .getDocumentElement();
    assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(svg.getTextContent()).contains("Customer " + name);
  }

  @Test
  void aBoundShowsBesideTheBestPlan() {
    Instance instance = InstanceFiles.read(sample("small.dat"));
    Plan plan = PlanFiles.read(sample("small-plan.txt"), instance);
    Result result = Result.builder(instance).plan(plan).lowerBound(3000).effort(2, 9).build();
    List<Progress> history =
        List.of(new Progress(0, 0, OptionalDouble.empty(), OptionalDouble.of(2500)));
    CheckedPlan checked =
        new SingleDepotProblem(instance).readPlans(sample("small-plan.txt")).get(0);
    HtmlReport.write(page, sample("small.dat"), checked, history, result);
    browser.open(page);
    assertThat(browser.texts("dl div")).contains("Gap to bound14.22%");
    assertThat(browser.texts("#remarks li"))
        .contains("Certified gap 14.22%: no plan has a total cost under 3,000.");
    assertThat(browser.texts("#convergence text")).contains("Lower bound 3,000");
    assertThat(browser.texts("#verdict")).containsExactly("Feasible plan");

    Result proven = Result.builder(instance).plan(plan).lowerBound(result.objective()).build();
    HtmlReport.write(page, sample("small.dat"), checked, history, proven);
    browser.open(page);
    assertThat(browser.texts("#verdict")).containsExactly("Optimal plan");
  }

  @Test
  void theTimelineAndTheSheetsShowTypesAndTimes() throws IOException {
    Path sites =
        Files.writeString(
            folder.resolve("timed.csv"),
            """
            name,x,y,Tank (L),Stock (L),2027-05-03,opens,closes,service_time,Address
            Yard,0,0,,,,06:00
            <i>A&amp;B,0,30,90,10,40,,06:30,20,1 High St
            Mill,40,30,90,0,20,08:00,09:00,10
            Farm,0,-15,90,0,50
            """);
    Path fleet =
        Files.writeString(
            folder.resolve("fleet.csv"),
            "name,vehicles,capacity,maximum_duration\nbig,1,100,240\nvan,1,50,20\n");
    Path plan =
        Files.writeString(
            folder.resolve("timed-plan.csv"),
            "day,route,stop,customer,quantity,vehicle_type\n1,1,1,<i>A&amp;B,30,big\n1,1,2,Mill,20\n1,2,1,Farm,50,van\n");
    Path sheets = folder.resolve("sheets.html");
    assertThat(
            irp(
                    "report",
                    sites,
                    plan,
                    "--speed 60 --fleet",
                    fleet,
                    "--out",
                    page,
                    "--driver-sheets",
                    sheets)
                .status())
        .as("the van is out for too long")
        .isOne();
    browser.open(page);
    assertThat(browser.texts("#routes tr[data-route] td:nth-child(2)"))
        .containsExactly("50 50%", "50 100%");
    assertThat(browser.texts("#timeline text"))
        .contains("Day 1, Mon 3 May 2027", "Route 1, big", "3 h 00 of 4 h 00", "0 h 30 of 0 h 20");
    assertThat(browser.texts("#timeline title"))
        .contains("<i>A&amp;B: 30, 06:30 to 06:50", "Waits from 07:30", "Mill: 20, 08:00 to 08:10");
    assertThat(browser.texts("#timeline [data-route] .violation")).hasSize(1);
    browser.click("#timeline [data-route='0'] text");
    assertThat(browser.texts("#timeline .window")).contains("Open from 08:00 to 09:00");

    browser.open(sheets);
    assertThat(browser.texts("article:first-of-type dd"))
        .containsExactly("big", "50 of 100 L", "2", "120.0", "3 h 00");
    assertThat(browser.texts("article:first-of-type b"))
        .containsExactly("Yard", "<i>A&amp;B", "Mill", "Yard");
    assertThat(browser.texts(".quantity")).containsExactly("30", "20", "50");
    assertThat(browser.texts("small"))
        .contains("Address: 1 High St · Expected stock 10 of 90 L", "open 08:00–09:00");
    assertThat(browser.texts(".invalid")).hasSize(2);
    assertThat(browser.printedPages()).isEqualTo(2);
  }

  @Test
  void aNetworksSheetsListTheCommodities() {
    Path sheets = folder.resolve("network-sheets.html");
    Network network = TinyNetworks.example();
    NetworkRoute route = new NetworkRoute(1, 0, List.of(new NetworkStop(2, Map.of(0, 3))));
    NetworkFiles.write(folder.resolve("network.json"), network);
    NetworkPlanFiles.write(folder.resolve("routes.json"), network, new NetworkPlan(List.of(route)));
    irp(
        "report",
        folder.resolve("network.json"),
        folder.resolve("routes.json"),
        "--out",
        page,
        "--driver-sheets",
        sheets);
    browser.open(sheets);
    assertThat(browser.texts("b")).containsExactly("Plant", "Far");
    assertThat(browser.texts("small"))
        .singleElement()
        .asString()
        .startsWith("3 × " + network.commodity(0).name());
  }

  @Test
  void aCrowdedMapNamesItsSitesOnceZoomedIn() {
    Path instance = folder.resolve("large.dat");
    Path plan = folder.resolve("nothing.json");
    irp("generate --customers 600 --days 30 --out", instance);
    PlanFiles.write(plan, InstanceFiles.read(instance), Plan.empty(30), 0);
    report(1, instance, plan);
    assertThat(browser.texts("#map [data-site]")).hasSize(601);
    int labels = browser.texts("#map text[pointer-events]").size();
    browser.click("#zoom-in");
    browser.click("#zoom-in");
    browser.click("#zoom-in");
    assertThat(browser.texts("#map [data-site]")).hasSizeBetween(1, 70);
    assertThat(browser.texts("#map text[pointer-events]")).hasSizeGreaterThan(labels);

    browser.click("#days [data-day='28']");
    browser.find("body").sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    assertThat(browser.texts("#days [aria-pressed='true']")).containsExactly("30");
    assertThat(browser.find(".scroll:has(#stock-table)").getDomProperty("scrollLeft"))
        .isNotEqualTo("0");
  }

  private void report(int status, Path instance, Path plan, String... options) {
    Stream<Object> usual = Stream.of("report", instance, plan, "--out", page);
    assertThat(irp(Stream.concat(usual, Stream.of(options)).toArray()).status()).isEqualTo(status);
    browser.open(page);
  }

  private static List<String> row(String name) {
    return browser.texts("#stock-table [data-row='" + name + "'] td");
  }
}
