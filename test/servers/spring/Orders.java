import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.InvalidPropertyException;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.validation.ValidationUtils;
import org.springframework.web.bind.WebDataBinder;

/** An order with lines, read by the binder that Spring MVC uses. It listens on loopback. */
public class Orders {
  public static class Line {
    private Integer id;
    private String sku = "";
    private boolean gift;

    public void setId(Integer id) { this.id = id; }
    public String getSku() { return sku; }
    public void setSku(String sku) { this.sku = sku; }
    public void setGift(boolean gift) { this.gift = gift; }
  }

  public static class Order {
    private final List<Line> lines = new ArrayList<>();

    public List<Line> getLines() { return lines; }
  }

  /** The names, ids and marker are those that Thymeleaf's th:field writes. */
  private static final String ROW = """
      <p data-cleat-row>
        <input type="hidden" id="lines%1$d.id" name="lines[%1$d].id" value="%2$d">
        <label for="lines%1$d.sku">SKU</label>
        <input id="lines%1$d.sku" name="lines[%1$d].sku" value="%3$c">
        <label for="lines%1$d.gift1">Gift</label>
        <input type="checkbox" id="lines%1$d.gift1" name="lines[%1$d].gift" value="true" %4$s>
        <input type="hidden" name="_lines[%1$d].gift" value="on">
        <button type="button" data-cleat-action="up">Up</button>
      </p>""";

  private static final String PAGE = """
      <!doctype html><html lang="en"><title>Order</title>
      <script type="module" src="/cleat.min.js"></script>
      <form method="post">
        <cleat-formset>
          %s
          <template>
            <p data-cleat-row>
              <input name="lines[__index__].sku">
              <input type="checkbox" name="lines[__index__].gift" value="true">
            </p>
          </template>
        </cleat-formset>
        <button id="save">Save</button>
      </form>""";

  public static void main(String[] args) throws IOException {
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    String bundle = Files.readString(Path.of("dist/cleat.min.js"));
    server.createContext("/cleat.min.js", exchange -> send(exchange, 200, "text/javascript", bundle));
    server.createContext("/order", exchange -> {
      boolean isPost = exchange.getRequestMethod().equals("POST");
      String text = isPost ? save(exchange) : render(exchange);
      if (text.startsWith("{")) send(exchange, 400, "application/json", text);
      else send(exchange, 200, "text/html", text);
    });
    server.start();
    System.out.println("Open http://127.0.0.1:" + server.getAddress().getPort());
  }

  /** The query is the number of lines. Every other one is a gift. */
  private static String render(HttpExchange exchange) {
    int count = Integer.parseInt(exchange.getRequestURI().getQuery());
    StringBuilder rows = new StringBuilder();
    for (int index = 0; index < count; index++) {
      rows.append(ROW.formatted(index, index + 1, 'A' + index % 26, index % 2 == 0 ? "checked" : ""));
    }
    return PAGE.formatted(rows);
  }

  private static String save(HttpExchange exchange) throws IOException {
    MutablePropertyValues values = new MutablePropertyValues();
    for (String pair : new String(exchange.getRequestBody().readAllBytes(), UTF_8).split("&")) {
      String[] parts = pair.split("=", 2);
      values.add(URLDecoder.decode(parts[0], UTF_8), URLDecoder.decode(parts[1], UTF_8));
    }
    Order order = new Order();
    WebDataBinder binder = new WebDataBinder(order);
    try {
      binder.bind(values);
    } catch (InvalidPropertyException error) {
      return "Refused " + error.getPropertyName();
    }
    for (int index = 0; index < order.lines.size(); index++) {
      ValidationUtils.rejectIfEmpty(binder.getBindingResult(), "lines[" + index + "].sku", "NotBlank", "must not be blank");
    }
    // As Spring Boot's error page lists a binding's errors.
    List<String> errors = binder.getBindingResult().getFieldErrors().stream()
        .map(it -> "{\"field\":\"%s\",\"defaultMessage\":\"%s\"}".formatted(it.getField(), it.getDefaultMessage()))
        .toList();
    if (!errors.isEmpty()) return "{\"status\":400,\"error\":\"Bad Request\",\"errors\":" + errors + "}";
    List<String> lines = order.lines.stream()
        .map(line -> "{\"id\":%d,\"sku\":\"%s\",\"gift\":%b}".formatted(line.id, line.sku, line.gift))
        .toList();
    Files.writeString(Path.of(System.getenv("DATABASE")), lines.toString());
    return "Saved";
  }

  private static void send(HttpExchange exchange, int status, String type, String text) throws IOException {
    byte[] body = text.getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
    exchange.sendResponseHeaders(status, body.length);
    try (exchange) {
      exchange.getResponseBody().write(body);
    }
  }
}
