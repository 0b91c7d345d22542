import java.io.File;
import java.util.Locale;
import javax.servlet.http.HttpServletRequest;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.cache.CacheManager;
import org.springframework.context.MessageSource;
import org.springframework.core.env.Environment;
import org.springframework.ui.*;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.util.WebUtils;

@RestController
public class Services {
    @Autowired Environment settings;
    @Autowired MessageSource messages;
    @Autowired CacheManager caches;

    @GetMapping
    void settings(@RequestParam String key) {
        new File(settings.getProperty(key));
        new File(settings.getRequiredProperty("folder"));
        new File(settings.getProperty("folder", key));  // violates: path-traversal
        new File(settings.resolvePlaceholders(key));  // violates: path-traversal
    }

    @GetMapping
    void messages(@RequestParam String key) {
        new File(messages.getMessage(key, null, Locale.ROOT));
        new File(messages.getMessage("name", new Object[] {key}, Locale.ROOT));  // violates: path-traversal
        new File(messages.getMessage("name", null, key, Locale.ROOT));  // violates: path-traversal
    }

    @GetMapping
    void caches(@RequestParam String key) {
        caches.getCache("folders").put(key, "constant");
        new File(caches.getCache("folders").get(key, String.class));
        caches.getCache("names").put("last", key);
        new File((String) caches.getCache("names").get("last").get());  // violates: path-traversal
    }

    @GetMapping
    void models(@RequestParam String name, Model model) {
        model.addAttribute("name", name).addAttribute("folder", "constant");
        new File((String) model.getAttribute("folder"));
        new File((String) model.getAttribute("name"));  // violates: path-traversal
        new File((String) new ModelMap().addAttribute("name", name).getAttribute("name"));  // violates: path-traversal
    }

    @GetMapping
    void requests(@RequestParam String name, HttpServletRequest request) {
        WebUtils.hasSubmitParameter(request, name);
        new File((String) request.getAttribute("title"));
        new File(WebUtils.findParameterValue(request, "file"));  // violates: path-traversal
        request.getServletContext().setInitParameter("last", name);
        new File(request.getServletContext().getInitParameter("last"));  // violates: path-traversal
    }
}
