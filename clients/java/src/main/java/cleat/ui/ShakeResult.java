package cleat.ui;

import java.util.List;
import java.util.Map;

/**
 * What {@link Shake} did, when it found nothing.
 *
 * @param runs how often the journey ran, the two undisturbed runs included
 * @param requests how many requests the journey makes
 * @param untried the ids of the runs that were left out, or that showed nothing
 */
public record ShakeResult(int runs, int requests, List<String> untried) {
  static ShakeResult of(Map<?, ?> result) {
    List<?> untried = result.get("untried") instanceof List<?> ids ? ids : List.of();
    return new ShakeResult(
        ((Number) result.get("runs")).intValue(),
        ((Number) result.get("requests")).intValue(),
        untried.stream().map(String::valueOf).toList());
  }
}
