package cleat.examples;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.openqa.selenium.WebDriver;

/** Gives the tests of a class a browser and a site. */
abstract class BrowserTest {
  static WebDriver driver;
  static String baseUrl;
  private static Site site;

  @BeforeAll
  static void start() throws IOException {
    site = new Site();
    baseUrl = site.url();
    driver = Chromium.start();
  }

  @AfterAll
  static void stop() {
    site.close();
    driver.quit();
  }
}
