// One handler puts request data into a link that it only measures; another builds a constant address with a builder of its own.
// guidelines: ssrf
package cases;

import org.apache.http.client.methods.HttpGet;
import org.apache.http.client.utils.URIBuilder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class SharedBuilder {
    @GetMapping("/anchor")
    public int anchor(@RequestParam String section) {
        return new URIBuilder().setPath("/help").setFragment(section).toString().length();
    }

    @GetMapping("/health")
    public String health() throws Exception {
        return new HttpGet(new URIBuilder().setScheme("https").setHost("status.invalid").build()).getMethod();
    }
}
