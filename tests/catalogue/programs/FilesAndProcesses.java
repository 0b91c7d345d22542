import java.io.*;
import java.net.URLDecoder;
import java.nio.file.*;
import java.util.*;
import javax.servlet.http.*;
import org.apache.commons.io.FilenameUtils;
import org.owasp.encoder.Encode;

public class FilesAndProcesses extends HttpServlet {
    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
        try {
            files(request, response);
            processes(request, response);
        } catch (Exception e) {
            response.setStatus(500);
        }
    }

    void files(HttpServletRequest request, HttpServletResponse response) throws Exception {
        String name = request.getParameter("name");
        new File("uploads", name).delete();  // violates: path-traversal
        new FileInputStream("uploads/" + name).close();  // violates: path-traversal
        new FileWriter(Encode.forHtml(name)).close();  // violates: path-traversal
        new PrintWriter(name).close();  // violates: path-traversal
        Files.readString(Path.of("uploads").resolve(name));  // violates: path-traversal
        Paths.get("uploads", name);  // violates: path-traversal
        String last = FilenameUtils.getName(name);
        new FileReader(new File("uploads", last)).close();
        new File("uploads", URLDecoder.decode(last, "UTF-8"));  // violates: path-traversal
        Files.writeString(Path.of("names.txt"), name);
        Files.copy(request.getInputStream(), Path.of("upload.bin"));
        String base = new File(name).getName();  // false alarm: path-traversal
        new FileInputStream("uploads/" + base).close();
    }

    void processes(HttpServletRequest request, HttpServletResponse response) throws Exception {
        String name = request.getParameter("name");
        Runtime.getRuntime().exec("ls " + name);  // violates: command-injection
        Runtime.getRuntime().exec(new String[] {"ls"}, new String[] {name});  // violates: command-injection
        Runtime.getRuntime().exec(new String[] {"kill", "" + Integer.parseInt(name)});
        new ProcessBuilder("sh", "-c", name).start();  // violates: command-injection
        new ProcessBuilder("ls").start().getOutputStream().write(name.getBytes());
        List<String> words = new ArrayList<>(List.of("ls"));
        ProcessBuilder late = new ProcessBuilder(words);
        words.add(name);
        late.start();  // violates: command-injection
        ProcessBuilder builder = new ProcessBuilder("ls");
        builder.environment().put("NAME", name);
        builder.start();  // violates: command-injection
    }
}
