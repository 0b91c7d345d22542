import jakarta.servlet.http.*;
import java.net.*;
import java.net.http.HttpRequest;
import java.util.*;
import org.apache.http.client.methods.HttpGet;
import org.springframework.web.client.RestTemplate;

public class Clients extends HttpServlet {
    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
        try {
            clients(request, response);
        } catch (Exception e) {
            response.setStatus(500);
        }
    }

    void clients(HttpServletRequest request, HttpServletResponse response) throws Exception {
        String name = request.getParameter("name");
        URL url = new URL(name);
        url.openStream().close();  // violates: ssrf
        new Socket(name, 80).close();  // violates: ssrf
        HttpRequest.newBuilder(URI.create(name));  // violates: ssrf
        HttpRequest.newBuilder().uri(URI.create(name));  // violates: ssrf
        HttpRequest.newBuilder().header("Name", name).uri(URI.create("https://shop.example"));
        new HttpGet(name);  // violates: ssrf
        new HttpGet("https://shop.example?q=" + URLEncoder.encode(name, "UTF-8"));
        new okhttp3.Request.Builder().url(name);  // violates: ssrf
        new okhttp3.Request.Builder().header("Name", name).url("https://shop.example");
        RestTemplate rest = new RestTemplate();
        rest.getForObject(name, String.class);  // violates: ssrf
        rest.getForObject("https://shop.example/{id}", String.class, name);
        rest.put("https://shop.example", name);
        Map<String, String> seen = (Map<String, String>) request.getAttribute("seen");
        seen.put(name, name);
        seen.values().stream().filter(name::equals).count();
        url.getFile();
    }
}
