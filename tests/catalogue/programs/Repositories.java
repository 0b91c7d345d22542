import java.io.File;
import java.util.List;
import javax.persistence.EntityManager;
import org.apache.ibatis.annotations.Mapper;
import org.apache.ibatis.session.ResultHandler;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.data.jpa.repository.*;
import org.springframework.web.bind.annotation.*;

@RestController
public class Repositories {
    public static class Paper {
        String stored;
    }

    public static class Draft {
        String title;
    }

    public interface Papers extends JpaRepository<Paper, String>, JpaSpecificationExecutor<Paper> {
        Paper findByTitle(String title);
    }

    public interface Drafts extends org.springframework.data.repository.Repository<Draft, String> {
        Draft save(Draft draft);
    }

    @Mapper
    public interface Shelves {
        List<String> folders(String owner);

        void visit(String owner, ResultHandler<String> handler);
    }

    public interface Unknown {
        String translate(String text);
    }

    @Autowired Papers papers;
    @Autowired Drafts drafts;
    @Autowired Shelves shelves;
    @Autowired Unknown unknown;
    @Autowired EntityManager entities;

    @GetMapping
    void loads(@RequestParam String key) {
        new File(papers.findById(key).orElseThrow().stored);
        new File(papers.findByTitle(key).stored);
        new File(shelves.folders(key).get(0));
        new File(entities.find(Paper.class, key).stored);
        new File(unknown.translate(key));  // violates: path-traversal
    }

    @GetMapping
    void saves(@RequestParam String title) {
        Draft draft = new Draft();
        draft.title = title;
        new File(drafts.save(draft).title);  // violates: path-traversal
        new File(entities.merge(draft).title);  // violates: path-traversal
    }

    @GetMapping
    void callsBack(@RequestParam String name) {
        papers.findAll((root, query, builder) -> {
            new File(name);  // violates: path-traversal
            return null;
        });
        shelves.visit("owner", row -> new File(name));  // violates: path-traversal
    }
}
