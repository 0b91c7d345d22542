import java.io.File;
import java.net.URI;
import javax.persistence.EntityManager;
import org.hibernate.Session;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.*;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.view.RedirectView;
import org.springframework.web.util.HtmlUtils;

@RestController
public class SpringHandlers {
    public static class Form {
        public String table;
    }

    @Autowired JdbcTemplate jdbc;
    @Autowired EntityManager entities;
    @Autowired Session session;

    @GetMapping
    void templates(@RequestParam String name, @PathVariable long id) {
        jdbc.queryForList("select " + name);  // violates: sql-injection
        jdbc.update("delete " + name);  // violates: sql-injection
        jdbc.execute("drop " + name);  // violates: sql-injection
        jdbc.update("delete ?", name);
        jdbc.update("delete " + id);
        jdbc.query("select ?", (row, number) -> row.getString(1), name);
        jdbc.update(connection -> {
            var prepared = connection.prepareStatement("delete ?");
            prepared.setString(1, name);
            return prepared;
        });
    }

    @GetMapping
    void entities(@RequestHeader String name, @CookieValue String theme, @RequestBody Form form) {
        entities.createQuery("from " + name);  // violates: sql-injection
        entities.createNativeQuery("select " + theme);  // violates: sql-injection
        entities.createQuery("from User where name = :name").setParameter("name", name).getResultList();
        session.createQuery("from " + form.table);  // violates: sql-injection
        session.createSQLQuery("select " + name);  // violates: sql-injection
    }

    @GetMapping
    void objects(WebRequest request, MultipartFile upload, HttpEntity<String> entity) {
        jdbc.execute(request.getParameter("q"));  // violates: sql-injection
        jdbc.execute(entity.getBody());  // violates: sql-injection
        new File("uploads", upload.getOriginalFilename());  // violates: path-traversal
        new File("uploads", "size-" + upload.getSize());
    }

    @GetMapping
    void unannotated(String name, Form form, int page) {
        jdbc.execute(name);  // violates: sql-injection
        jdbc.execute(form.table);  // violates: sql-injection
        jdbc.execute("limit " + page);
    }

    @GetMapping
    void responses(@RequestParam String name) {
        new RedirectView(name);  // violates: open-redirect
        ResponseEntity.status(302).location(URI.create(name));  // violates: open-redirect
        ResponseEntity.status(302).header("Location", name);  // violates: open-redirect
        ResponseEntity.ok().header("X-Name", name).body("done");
        ResponseEntity.ok("<b>" + name);  // violates: xss
        ResponseEntity.ok().body("<b>" + name);  // violates: xss
        ResponseEntity.ok("<b>" + HtmlUtils.htmlEscape(name));
        Form form = new Form();
        form.table = name;
        ResponseEntity.ok(form);
        ResponseCookie.from("theme", "dark").secure(true);
        ResponseCookie.from("theme", "dark").secure(false);  // violates: insecure-cookie
    }
}
