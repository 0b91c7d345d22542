import java.io.*;
import javax.servlet.http.*;
import org.springframework.http.*;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.client.RestTemplate;

@RestController
public class Responses {
    @GetMapping
    void contentTypes(@RequestParam String text, @RequestParam String type) {
        ResponseEntity.ok().contentType(MediaType.IMAGE_PNG).body(text.getBytes());
        ResponseEntity.ok().contentType(MediaType.parseMediaType("application/json")).body(text);
        ResponseEntity.ok().contentType(MediaType.TEXT_HTML).body(text);  // violates: xss
        ResponseEntity.ok().contentType(MediaType.valueOf("image/svg+xml")).body(text);  // violates: xss
        ResponseEntity.ok().contentType(MediaType.valueOf(type)).body(text);  // violates: xss
        ResponseEntity.ok().contentType(MediaType.IMAGE_PNG).header("content-type", type).body(text);  // violates: xss
    }

    @GetMapping
    void anotherServer() {
        new File(new RestTemplate().getForEntity("https://files.invalid/", String.class).getBody());
    }

    @GetMapping
    void numbers(HttpServletRequest request, HttpServletResponse response) throws IOException {
        int code = request.getReader().read();
        PrintWriter out = response.getWriter();
        out.print(code);
        out.println((Object) code);
        out.printf("%d", code);
        response.getOutputStream().print(code);
        out.print((char) code);  // violates: xss
        out.write(code);  // violates: xss
        out.printf("%c", code);  // violates: xss
        out.println((Object) request.getParameter("name"));  // violates: xss
    }
}
