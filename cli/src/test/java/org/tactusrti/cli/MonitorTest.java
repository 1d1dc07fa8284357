package org.tactusrti.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.tactusrti.rtiexec.JavaCommand;
import org.tactusrti.rtiexec.RtiExec;
import org.tactusrti.testsupport.Prerequisites;

class MonitorTest {
  private static final String TOKEN = "a-token-of-some-length";

  @TempDir Path folder;
  private RtiExec daemon;
  private URI page;
  private String settings;

  @BeforeEach
  void startDaemon() throws IOException {
    Path token = Files.writeString(folder.resolve("token"), TOKEN + "\n");
    daemon =
        RtiExec.builder()
            .listen("localhost:0")
            .singleProcess(true)
            .tokenFile(token)
            .monitor(0)
            .start();
    page = daemon.monitor().orElseThrow();
    settings = daemon.address() + ";tokenFile=" + token;
  }

  @AfterEach
  void stopDaemon() {
    daemon.close();
  }

  private HttpResponse<String> ask(String method, String path, String token) throws Exception {
    return HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(page.resolve(path))
                .method(method, HttpRequest.BodyPublishers.noBody())
                .header("Authorization", "Bearer " + token)
                .build(),
            HttpResponse.BodyHandlers.ofString());
  }

  @Test
  void allButThePageAndHealthNeedTheTokenAndNothingWrites() throws Exception {
    for (String path : List.of("api/status", "api/fom", "metrics")) {
      assertThat(ask("GET", path, "wrong").statusCode()).as(path).isEqualTo(401);
    }
    assertThat(ask("GET", "health", "wrong").body()).isEqualTo("{\"status\":\"ok\"}");
    assertThat(
            ask("GET", "", "wrong").headers().firstValue("Content-Security-Policy").orElseThrow())
        .startsWith("default-src 'none'");
    assertThat(ask("GET", "api/status", TOKEN).body()).isEqualTo("{\"federations\":[]}");
    assertThat(ask("GET", "api/fom?federation=x", TOKEN).statusCode()).isEqualTo(404);
    assertThat(ask("GET", "Routes.class", TOKEN).statusCode()).isEqualTo(404);
    assertThat(ask("POST", "api/status", TOKEN).statusCode()).isEqualTo(405);
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), page.getPort())) {
      socket
          .getOutputStream()
          .write("GET /health HTTP/1.1\r\nHost: elsewhere.example\r\n\r\n".getBytes(UTF_8));
      assertThat(
              new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine())
          .contains("403");
    }
  }

  @Test
  void aMonitorPortInUseIsNamed() {
    assertThatThrownBy(
            () -> RtiExec.builder().listen("localhost:0").monitor(page.getPort()).start())
        .hasMessageContainingAll(
            "cannot serve the monitor on localhost:" + page.getPort(), "--monitor");
  }

  private static Running withoutTheHttpServer(String... options) throws IOException {
    List<String> command = JavaCommand.start();
    command.addAll(
        List.of(
            "--limit-modules",
            "java.se,jdk.unsupported",
            "-cp",
            System.getProperty("java.class.path"),
            Tactus.class.getName(),
            "rti-exec",
            "--listen=localhost:0"));
    command.addAll(List.of(options));
    return new Running(new ProcessBuilder(command));
  }

  @Test
  void aJavaWithoutTheHttpServerRunsTheDaemonUnlessAMonitorIsAskedFor() throws Exception {
    try (Running bare = withoutTheHttpServer()) {
      assertThat(Result.of("status", "--rti", bare.address()).out())
          .isEqualTo("There is no federation.\n");
      assertThat(bare.err()).doesNotContain("monitor");
    }
    Result refused = Running.finish(withoutTheHttpServer("--monitor=0"));
    assertThat(refused.status()).isOne();
    assertThat(refused.err()).hasLineCount(1).contains("jdk.httpserver", "--monitor off");
  }

  @Test
  void theMetricsKeepANameAsText() throws Exception {
    try (Stalled stalled = new Stalled(settings, "a\"b\nc")) {
      Running.eventually()
          .untilAsserted(
              () ->
                  assertThat(ask("GET", "metrics", TOKEN).body().lines())
                      .contains(
                          "tactus_federations 1.0",
                          "tactus_federate_blocking{federate=\"a\\\"b\\nc\",federation=\"Approach\"} 1.0",
                          "tactus_federate_time{federate=\"tower\",federation=\"Approach\"} 20.0",
                          "tactus_federate_sent_total{federate=\"pilot\",federation=\"Approach\"} 0.0"));
      assertThat(stalled.tower.heard).isEmpty();
    }
  }

  private static File program(String name) {
    return Prerequisites.program(name).toFile();
  }

  private ChromeDriver chromium() {
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(program("chromedriver")).build(),
        new ChromeOptions()
            .setBinary(program("chromium"))
            .addArguments(
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--window-size=1150,900",
                "--user-data-dir=" + folder.resolve("profile")));
  }

  private static void expect(ChromeDriver browser, String selector, String... texts) {
    Running.eventually()
        .ignoreExceptions()
        .untilAsserted(
            () ->
                assertThat(browser.findElements(By.cssSelector(selector)))
                    .extracting(WebElement::getText)
                    .containsExactly(texts));
  }

  private static void click(ChromeDriver browser, String selector) {
    Running.eventually()
        .ignoreExceptions()
        .untilAsserted(() -> browser.findElement(By.cssSelector(selector)).click());
  }

  /** The picture, in target, is the one that the README shows if the blocker is "radar". */
  @ParameterizedTest
  @ValueSource(strings = {Stalled.BLOCKER, "radar"})
  void inChromiumThePageNamesTheBlockerAsTextAndFollowsTheFederation(String name) throws Exception {
    ChromeDriver browser = chromium();
    try (Stalled stalled = new Stalled(settings, name)) {
      browser.get(page.toString());
      for (String token : List.of("wrong", TOKEN)) {
        click(browser, "#token");
        browser.findElement(By.id("token")).sendKeys(token + "\n");
        expect(browser, "#link", token.equals(TOKEN) ? "live" : "That is not the token.");
      }
      String reason = "\", which is at time 20.0 with lookahead 4.0 and has not asked to advance.";
      expect(
          browser,
          ".why",
          "\"tower\" waits for time 40.0, held back by \"" + name + reason,
          "\"pilot\" waits for time 42.0, held back by \"" + name + reason);
      expect(
          browser, "svg .blocking text", name.length() > 20 ? name.substring(0, 20) + "…" : name);
      assertThat(browser.findElements(By.cssSelector("main script"))).isEmpty();
      expect(browser, "section > div td:nth-child(4)", "24.0", "24.0", "45.0");
      assertThat(browser.findElements(By.cssSelector("svg .goal"))).hasSize(2);

      click(browser, "summary");
      click(browser, "button[value='HLAobjectRoot.Aircraft']");
      expect(browser, ".detail .scroll:last-child td:nth-child(2)", "pilot");
      Files.write(
          Path.of("target", name.equals("radar") ? "monitor.png" : "monitor-script.png"),
          browser.getScreenshotAs(OutputType.BYTES));

      stalled.streamUntil(() -> !browser.findElements(By.cssSelector("p.links")).isEmpty());
      expect(browser, "p.links", "Direct links by shared-memory: \"tower\" with \"pilot\".");

      stalled.blocker.advanceTo(42);
      expect(browser, ".why");
      daemon.close();
      expect(browser, "#link", "The daemon does not answer; trying again.");
    } finally {
      browser.quit();
    }
  }
}
