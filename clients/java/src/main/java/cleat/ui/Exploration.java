package cleat.ui;

import java.util.List;
import java.util.Map;

/**
 * What {@link WizardHarness#explore()} found.
 *
 * @param routes each different list of pages, once
 * @param unreached the names of the pages that no answers lead to
 * @param untried the pages that were not reached, but may be by answers that were not tried
 * @param stopped {@code null}, unless there are more than 200 routes, and then it says so
 */
public record Exploration(
    List<ExploredRoute> routes, List<String> unreached, List<String> untried, String stopped) {
  @SuppressWarnings("unchecked")
  static Exploration of(Map<String, ?> found) {
    // A prompt ends a command with no result.
    if (found == null) {
      throw new HarnessError("Could not explore the wizard. A prompt is open. Answer it first.");
    }
    List<ExploredRoute> routes =
        ((List<Map<String, ?>>) found.get("routes"))
            .stream()
                .map(
                    it ->
                        new ExploredRoute(
                            (List<String>) it.get("pages"),
                            (Map<String, Object>) it.get("answers")))
                .toList();
    List<String> untried =
        found.get("untried") instanceof List<?> it ? (List<String>) it : List.of();
    return new Exploration(
        routes, (List<String>) found.get("unreached"), untried, (String) found.get("stopped"));
  }
}
