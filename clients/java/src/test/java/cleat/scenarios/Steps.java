package cleat.scenarios;

import cleat.examples.Site;
import cleat.ui.Exploration;
import cleat.ui.Harness;
import cleat.ui.HarnessOptions;
import cleat.ui.WizardHarness;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.SearchContext;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;

/** Performs the steps of one scenario, through the public methods of the page objects. */
final class Steps {
  private final WebDriver driver;
  private final Map<Object, Object> found = new HashMap<>();

  Steps(WebDriver driver) {
    this.driver = driver;
  }

  Object perform(Map<?, ?> step) throws Throwable {
    try {
      return step.containsKey("on") ? call(step) : performOnPage(step);
    } catch (InvocationTargetException wrapped) {
      throw wrapped.getCause();
    }
  }

  private Object performOnPage(Map<?, ?> step) throws ReflectiveOperationException {
    if (step.containsKey("find")) {
      found.put(step.get("as"), find(step));
    } else if ("waitUntilReady".equals(step.get("call"))) {
      Harness.waitUntilReady(driver, optionsOf(step));
    } else if (step.containsKey("click")) {
      element(step.get("click")).click();
    } else if (step.containsKey("text")) {
      return element(step.get("text")).getDomProperty("textContent").strip();
    } else if (step.get("frame") != null) {
      driver.switchTo().frame(element(step.get("frame")));
    } else if (step.containsKey("frame")) {
      driver.switchTo().defaultContent();
    } else if ("accept".equals(step.get("answer"))) {
      driver.switchTo().alert().accept();
    } else if ("dismiss".equals(step.get("answer"))) {
      driver.switchTo().alert().dismiss();
    } else {
      throw new UnsupportedOperationException("This runner does not know the step.");
    }
    return null;
  }

  private Object find(Map<?, ?> step) throws ReflectiveOperationException {
    SearchContext within = step.containsKey("within") ? element(step.get("within")) : driver;
    return Class.forName("cleat.ui." + step.get("find"))
        .getMethod("find", SearchContext.class, String.class, HarnessOptions.class)
        .invoke(null, within, step.get("selector"), optionsOf(step));
  }

  private Object call(Map<?, ?> step) throws ReflectiveOperationException {
    Object harness = found.get(step.get("on"));
    Object[] args =
        step.get("args") instanceof List<?> list ? toJava(list).toArray() : new Object[0];
    if (harness instanceof WizardHarness wizard && "explore".equals(step.get("call"))) {
      return explore(wizard, args);
    }
    Method method =
        Stream.of(harness.getClass().getMethods())
            .filter(it -> it.getName().equals(step.get("call")))
            .filter(it -> it.isVarArgs() || it.getParameterCount() == args.length)
            // JSON has no enums, and gives a part's name as a list.
            .filter(it -> !List.of(it.getParameterTypes()).contains(String[].class))
            .filter(it -> Stream.of(it.getParameterTypes()).noneMatch(Class::isEnum))
            .findFirst()
            .orElseThrow(NoSuchMethodException::new);
    return method.invoke(harness, method.isVarArgs() ? new Object[] {args} : args);
  }

  /** Java takes the answers themselves and gives records, where the scenarios have JSON. */
  @SuppressWarnings("unchecked")
  private static Object explore(WizardHarness wizard, Object[] args) {
    Exploration found =
        args.length == 0
            ? wizard.explore()
            : wizard.explore(((Map<String, Map<String, ?>>) args[0]).get("answers"));
    List<?> routes =
        found.routes().stream()
            .map(it -> Map.of("pages", it.pages(), "answers", it.answers()))
            .toList();
    return Map.of("routes", routes, "unreached", found.unreached());
  }

  private WebElement element(Object selector) {
    return driver.findElement(By.cssSelector((String) selector));
  }

  private static HarnessOptions optionsOf(Map<?, ?> step) {
    Map<?, ?> given = step.get("options") instanceof Map<?, ?> map ? map : Map.of();
    HarnessOptions options = new HarnessOptions();
    if (given.get("timeout") instanceof Number timeout) {
      options = options.withTimeout(Duration.ofMillis(timeout.longValue()));
    }
    if (given.get("requests") instanceof Map<?, ?> requests) {
      List<?> ignore = (List<?>) requests.get("ignore");
      return options.withRequests(ignore.stream().map(String::valueOf).toArray(String[]::new));
    }
    return Boolean.TRUE.equals(given.get("requests")) ? options.withRequests() : options;
  }

  private static List<Object> toJava(List<?> values) {
    return values.stream().map(Steps::valueToJava).toList();
  }

  private static Object valueToJava(Object value) {
    if (value instanceof Map<?, ?> map && map.get("$file") instanceof String path) {
      return Site.ROOT.resolve(path);
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> converted = new LinkedHashMap<>();
      map.forEach((key, each) -> converted.put(key, valueToJava(each)));
      return converted;
    }
    if (value instanceof Long whole) {
      return Math.toIntExact(whole);
    }
    return value instanceof List<?> list ? toJava(list) : value;
  }
}
