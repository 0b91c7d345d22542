// One controller asks a mapper for a list; another, with no request data, reads a configured list.
// guidelines: path-traversal
package cases;

import java.io.File;
import java.util.List;
import org.apache.ibatis.annotations.Mapper;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Select;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

public class UnrelatedHandler {
    @Mapper
    public interface Parts {
        @Select("select label from part where maker = #{maker}")
        List<String> find(@Param("maker") String maker);
    }

    @RestController
    public static class Lookup {
        @Autowired Parts parts;

        @GetMapping("/parts")
        public List<String> list(@RequestParam String maker) {
            return parts.find(maker);
        }
    }

    @RestController
    public static class Space {
        @Value("${papers.folders}") List<String> folders;

        @GetMapping("/space")
        public long free() {
            return new File(folders.get(0)).getFreeSpace();
        }
    }
}
