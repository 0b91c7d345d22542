// One handler gives its request and a parameter to a helper; another prints a constant attribute.
// guidelines: xss
package cases;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.util.WebUtils;

@RestController
public class SharedRequest {
    @GetMapping("/a")
    public boolean pressed(HttpServletRequest request, @RequestParam String name) {
        return WebUtils.hasSubmitParameter(request, name);
    }

    @GetMapping("/b")
    public void title(HttpServletRequest request, HttpServletResponse response) throws IOException {
        request.setAttribute("title", "Items");
        response.getWriter().print(request.getAttribute("title"));
    }
}
