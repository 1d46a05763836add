package cleat.ui;

import java.util.Map;

/**
 * One thing that {@link Shake} found wrong.
 *
 * @param id pass it to {@link ShakeOptions#withOnly} to repeat just that run
 * @param disturbance {@code late}, {@code twice}, {@code failed}, {@code signed-out} or {@code
 *     lost}
 * @param request the request that was disturbed
 * @param step the number of the step that made the request, from 1, or 0 before the first step
 * @param expected what a sound page would show or store
 * @param got what this page did
 */
public record Finding(
    String id, String disturbance, Request request, int step, String expected, String got) {
  /**
   * A request of the page's.
   *
   * @param method such as {@code GET}
   * @param url on the page's origin, only the path and the query
   */
  public record Request(String method, String url) {}

  static Finding of(Object data) {
    Map<?, ?> finding = (Map<?, ?>) data;
    Map<?, ?> request = (Map<?, ?>) finding.get("request");
    return new Finding(
        (String) finding.get("id"),
        (String) finding.get("disturbance"),
        new Request((String) request.get("method"), (String) request.get("url")),
        ((Number) finding.get("step")).intValue(),
        (String) finding.get("expected"),
        (String) finding.get("got"));
  }
}
