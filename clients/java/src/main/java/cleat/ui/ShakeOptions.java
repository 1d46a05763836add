package cleat.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** What {@link Shake} tries. It is immutable: each {@code with} method returns a changed copy. */
public final class ShakeOptions {
  private final Callable<?> state;
  private final Map<String, Object> settings;

  /** Every disturbance of every request, in at most 100 runs, with no look at the server. */
  public ShakeOptions() {
    this(() -> null, Map.of());
  }

  private ShakeOptions(Callable<?> state, Map<String, Object> settings) {
    this.state = state;
    this.settings = settings;
  }

  /** Compares what the server holds too. It may return maps, lists, texts and numbers. */
  public ShakeOptions withState(Callable<?> state) {
    return new ShakeOptions(state, with("hasState", true).settings);
  }

  /** Tries only these disturbances, such as {@code "late"}, or the run with one finding's id. */
  public ShakeOptions withOnly(String... only) {
    return with("only", List.of(only));
  }

  /** Leaves alone the URLs that have one of these parts, such as analytics and long polls. */
  public ShakeOptions withIgnore(String... ignore) {
    return with("ignore", List.of(ignore));
  }

  /** Sets how often the journey may run, the two undisturbed runs included. */
  public ShakeOptions withMaxRuns(int maxRuns) {
    return with("maxRuns", maxRuns);
  }

  Callable<?> state() {
    return state;
  }

  /** The options as the agent takes them. */
  Map<String, Object> settings() {
    return settings;
  }

  private ShakeOptions with(String name, Object value) {
    Map<String, Object> changed = new HashMap<>(settings);
    changed.put(name, value);
    return new ShakeOptions(state, changed);
  }
}
