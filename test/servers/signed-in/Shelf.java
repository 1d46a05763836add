package shelf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.web.bind.annotation.*;

/** A tree behind Spring Security's own sign-in, on loopback. The argument says where the token is kept. */
@EnableAutoConfiguration
@RestController
public class Shelf {
  private static boolean usesCookie;

  public static void main(String[] args) {
    usesCookie = args[0].equals("cookie");
    SpringApplication app = new SpringApplication(Shelf.class);
    app.setDefaultProperties(Map.of(
        "server.address", "127.0.0.1",
        "server.port", "0",
        "spring.security.user.password", "secret",
        "spring.web.resources.static-locations", "file:dist/"));
    String port = app.run().getEnvironment().getProperty("local.server.port");
    System.out.println("Open http://127.0.0.1:" + port);
  }

  @Bean
  SecurityFilterChain security(HttpSecurity http) throws Exception {
    if (usesCookie) http.csrf(csrf -> csrf.csrfTokenRepository(CookieCsrfTokenRepository.withHttpOnlyFalse()));
    return http.authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
        .formLogin(form -> form.defaultSuccessUrl("/shelf", true))
        .build();
  }

  @GetMapping(path = "/shelf", produces = "text/html")
  String page(CsrfToken token) {
    return """
        <!doctype html><html lang="en">
        <meta name="_csrf" content="%s"><meta name="_csrf_header" content="%s">
        <script type="module" src="/cleat.min.js"></script>
        <cleat-tree label="Shelf" endpoint="/shelf/items" renamable></cleat-tree>"""
        .formatted(token.getToken(), token.getHeaderName());
  }

  @GetMapping("/shelf/items")
  Object[] items() {
    return new Object[] {Map.of("id", 1, "label", "Tea")};
  }

  @PostMapping("/shelf/items")
  String save(@RequestHeader("Idempotency-Key") String key, @RequestBody String body) throws IOException {
    Files.writeString(Path.of(System.getenv("DATABASE")), "{\"key\":\"%s\",\"body\":%s}".formatted(key, body));
    return "OK";
  }
}
