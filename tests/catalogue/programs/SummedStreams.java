import java.io.*;
import java.security.*;
import java.util.zip.*;
import javax.servlet.http.*;

public class SummedStreams extends HttpServlet {
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        try {
            read(request);
            written(request);
        } catch (NoSuchAlgorithmException e) {
            response.setStatus(500);
        }
        new CheckedInputStream(request.getInputStream(), new Running()).readAllBytes();
    }

    void read(HttpServletRequest request) throws IOException, NoSuchAlgorithmException {
        InputStream checked = new CheckedInputStream(request.getInputStream(), new CRC32());
        new File(new String(checked.readAllBytes()));  // violates: path-traversal
        InputStream digested = new DigestInputStream(request.getInputStream(), MessageDigest.getInstance("SHA-256"));
        new File(new BufferedReader(new InputStreamReader(digested)).readLine());  // violates: path-traversal
        InputStream plain = new CheckedInputStream(new ByteArrayInputStream(new byte[4]), new CRC32());
        new File(new String(plain.readAllBytes()));
    }

    void written(HttpServletRequest request) throws IOException, NoSuchAlgorithmException {
        byte[] name = request.getParameter("name").getBytes();
        ByteArrayOutputStream checked = new ByteArrayOutputStream();
        new CheckedOutputStream(checked, new Adler32()).write(name);
        new File(checked.toString());  // violates: path-traversal
        ByteArrayOutputStream digested = new ByteArrayOutputStream();
        new DigestOutputStream(digested, MessageDigest.getInstance("SHA-256")).write(name);
        new File(digested.toString());  // violates: path-traversal
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        new DigestOutputStream(plain, MessageDigest.getInstance("SHA-256")).write(new byte[4]);
        new File(plain.toString());
    }

    static class Running extends CRC32 {
        @Override
        public void update(byte[] bytes, int offset, int length) {
            new File(new String(bytes, offset, length));  // violates: path-traversal
        }
    }
}
