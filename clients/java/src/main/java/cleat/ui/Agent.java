package cleat.ui;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The script that finds, waits and words failures inside the page. */
final class Agent {
  static final String SCRIPT = read();

  private Agent() {}

  /** A script for the start of each page, so that its very first requests are seen too. */
  static String trackingScript(Object requests) {
    return SCRIPT + "\nwindow.cleatAgent.trackRequests(" + JsonText.of(requests) + ")";
  }

  private static String read() {
    try (InputStream script = Agent.class.getResourceAsStream("agent.js")) {
      return new String(script.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }
}
