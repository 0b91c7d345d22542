import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.*;
import java.util.Map;
import javax.servlet.http.*;
import org.springframework.web.bind.annotation.*;

@RestController
public class Documents {
    static final ObjectMapper MAPPER = new ObjectMapper();
    static final Gson GSON = new Gson();

    public static class Order {
        public String file;
    }

    @PostMapping
    void reads(@RequestBody String body, HttpServletRequest request) throws IOException {
        new File(MAPPER.readValue(body, Order.class).file);  // violates: path-traversal
        new File(MAPPER.readTree(request.getInputStream()).path("a").get("b").asText());  // violates: path-traversal
        new File(MAPPER.readerFor(Order.class).<Order>readValue(body).file);  // violates: path-traversal
        new File(GSON.fromJson(request.getReader(), Order.class).file);  // violates: path-traversal
        new File(com.google.gson.JsonParser.parseString(body).getAsJsonObject().get("a").getAsString());  // violates: path-traversal
    }

    @PostMapping
    void writes(@RequestBody String body, HttpServletResponse response) throws IOException {
        new File(MAPPER.writeValueAsString(Map.of("a", body)));  // violates: path-traversal
        new File(GSON.toJson(Map.of("a", body)));  // violates: path-traversal
        ObjectNode root = MAPPER.createObjectNode();
        root.putObject("inner").put("a", body);
        new File(root.toString());  // violates: path-traversal
        JsonObject object = new JsonObject();
        object.addProperty("a", body);
        new File(object.get("a").getAsString());  // violates: path-traversal
    }

    @PostMapping
    void updates(@RequestBody String body) throws IOException {
        Order order = new Order();
        MAPPER.readerForUpdating(order).readValue(body);
        new File(order.file);  // violates: path-traversal
    }

    @PostMapping
    void keepsNothing() throws IOException {
        new File(MAPPER.writeValueAsString("constant"));
        new File(GSON.toJson("constant"));
    }
}
