// A local set is cleared and refilled with a constant.
// guidelines: command-injection
package cases;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class RemovedElement {
    @GetMapping("/run")
    public void run(@RequestParam String word) throws IOException {
        Set<String> words = new HashSet<>();
        words.add(word);
        words.clear();
        words.add("date");
        Runtime.getRuntime().exec(words.toArray(new String[0]));
    }
}
