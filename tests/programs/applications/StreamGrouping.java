// Records grouped by a key.
// guidelines: no-leak
import static support.Support.*;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

public class StreamGrouping {
    record Post(String topic, String body) {}

    public static void main(String[] args) {
        List<Post> posts = Arrays.asList(new Post("news", source()), new Post("misc", "hi"));
        Map<String, List<String>> byTopic = posts.stream()
                .collect(Collectors.groupingBy(Post::topic, Collectors.mapping(Post::body, Collectors.toList())));
        for (String topic : byTopic.keySet()) sink(topic);
        sink(byTopic.get("news").get(0)); // violates: no-leak
    }
}
