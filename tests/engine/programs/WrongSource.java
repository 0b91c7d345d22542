// The report must name the last handler's getParameter call as the source, and not a parameter of the five before it.
// guidelines: open-redirect
package cases;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
public class WrongSource {
    @GetMapping("/about")
    public String about(@RequestParam("tab") String tab, HttpServletRequest request, org.springframework.ui.Model model) {
        model.addAttribute("tab", tab).addAttribute("request", request);
        return "about";
    }

    @GetMapping("/basket")
    public String basket(@RequestParam("tab") String tab, HttpServletRequest request, org.springframework.ui.Model model) {
        model.addAttribute("tab", tab).addAttribute("request", request);
        return "basket";
    }

    @GetMapping("/contact")
    public String contact(@RequestParam("tab") String tab, HttpServletRequest request, org.springframework.ui.Model model) {
        model.addAttribute("tab", tab).addAttribute("request", request);
        return "contact";
    }

    @GetMapping("/delivery")
    public String delivery(@RequestParam("tab") String tab, HttpServletRequest request, org.springframework.ui.Model model) {
        model.addAttribute("tab", tab).addAttribute("request", request);
        return "delivery";
    }

    @GetMapping("/events")
    public String events(@RequestParam("tab") String tab, HttpServletRequest request, org.springframework.ui.Model model) {
        model.addAttribute("tab", tab).addAttribute("request", request);
        return "events";
    }

    @GetMapping("/leave")
    public void leave(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.sendRedirect(request.getParameter("next")); // source: open-redirect // violates: open-redirect
    }
}
