package cleat.examples;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URI;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.remote.LocalFileDetector;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Starts Chromium with no window, here or on the Grid at {@code SELENIUM_REMOTE_URL}. */
public final class Chromium {
  private Chromium() {}

  public static WebDriver start() throws MalformedURLException {
    ChromeOptions options =
        new ChromeOptions()
            .addArguments(
                "--headless",
                "--window-size=1100,900",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-dev-shm-usage",
                "--disable-gpu",
                "--disable-quic",
                "--disable-smooth-scrolling",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    // Chromium refuses to start as root with its sandbox on.
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    String grid = System.getenv().getOrDefault("SELENIUM_REMOTE_URL", "");
    if (!grid.isEmpty()) {
      RemoteWebDriver driver = new RemoteWebDriver(URI.create(grid).toURL(), options);
      driver.setFileDetector(new LocalFileDetector());
      return driver;
    }
    ChromeDriverService.Builder service = new ChromeDriverService.Builder();
    findProgram("CHROME_PATH", "chromium").ifPresent(options::setBinary);
    findProgram("CHROMEDRIVER_PATH", "chromedriver").ifPresent(service::usingDriverExecutable);
    return new ChromeDriver(service.build(), options);
  }

  private static Optional<File> findProgram(String variable, String name) {
    Stream<File> onPath =
        Stream.of(System.getenv("PATH").split(File.pathSeparator)).map(it -> new File(it, name));
    return Stream.concat(Stream.ofNullable(System.getenv(variable)).map(File::new), onPath)
        .filter(File::isFile)
        .findFirst();
  }
}
