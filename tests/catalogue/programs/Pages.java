import com.google.common.html.HtmlEscapers;
import com.google.common.net.UrlEscapers;
import java.io.*;
import java.net.*;
import java.nio.file.*;
import java.util.logging.Logger;
import javax.servlet.http.*;
import org.apache.commons.io.IOUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.owasp.encoder.Encode;
import org.owasp.esapi.ESAPI;
import org.springframework.web.util.HtmlUtils;

public class Pages extends HttpServlet {
    static void toPage(Writer out, String text) throws IOException {
        out.write(text);  // violates: xss
    }

    static void toBuffer(Writer out, String text) throws IOException {
        out.write(text);
    }

    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
        try {
            direct(request, response);
            wrapped(request, response);
            elsewhere(request, response);
            encoded(request, response);
        } catch (Exception e) {
            response.setStatus(500);
        }
    }

    void direct(HttpServletRequest request, HttpServletResponse response) throws Exception {
        String name = request.getParameter("name");
        PrintWriter out = response.getWriter();
        out.write(name);  // violates: xss
        out.printf("<b>%s</b>", name);  // violates: xss
        out.append("<b>").append(name);  // violates: xss
        out.print(name.charAt(0));  // violates: xss
        out.print(name.length());
        toPage(out, name);
        OutputStream bytes = response.getOutputStream();
        bytes.write(name.getBytes());  // violates: xss
    }

    void wrapped(HttpServletRequest request, HttpServletResponse response) throws Exception {
        String name = request.getParameter("name");
        new BufferedWriter(response.getWriter()).write(name);  // violates: xss
        new PrintWriter(response.getOutputStream()).println(name);  // violates: xss
        new OutputStreamWriter(response.getOutputStream()).write(name);  // violates: xss
        new BufferedWriter(response.getWriter()).write(Encode.forHtml(name));
        IOUtils.copy(request.getInputStream(), response.getOutputStream());  // violates: xss
    }

    void elsewhere(HttpServletRequest request, HttpServletResponse response) throws Exception {
        String name = request.getParameter("name");
        System.out.println(name);
        System.err.printf("%s", name);
        Logger.getLogger("pages").info(name);
        new PrintWriter(System.out).println(name);
        new PrintWriter("names.txt").println(name);
        new FileOutputStream("names.txt").write(name.getBytes());
        Files.newBufferedWriter(Path.of("names.txt")).write(name);
        Files.newOutputStream(Path.of("names.txt")).write(name.getBytes());
        StringWriter buffer = new StringWriter();
        toBuffer(new PrintWriter(buffer), name);
        response.getWriter().print(buffer);  // violates: xss
    }

    void encoded(HttpServletRequest request, HttpServletResponse response) throws Exception {
        String name = request.getParameter("name");
        PrintWriter out = response.getWriter();
        out.print(Encode.forHtml(name));
        Encode.forHtml(out, name);
        out.print(ESAPI.encoder().encodeForHTML(name));
        out.print(StringEscapeUtils.escapeHtml4(name));
        out.print(org.apache.commons.lang.StringEscapeUtils.escapeHtml(name));
        out.print(org.apache.commons.lang3.StringEscapeUtils.escapeHtml4(name));
        out.print(HtmlUtils.htmlEscape(name));
        out.print(HtmlEscapers.htmlEscaper().escape(name));
        out.print(URLEncoder.encode(name, "UTF-8"));
        out.print(Encode.forJava(name));  // violates: xss
        out.print(StringEscapeUtils.escapeJava(name));  // violates: xss
        out.print(UrlEscapers.urlFragmentEscaper().escape(name));  // violates: xss
        out.print(HtmlUtils.htmlUnescape(HtmlUtils.htmlEscape(name)));  // violates: xss
        out.print(URLDecoder.decode(URLEncoder.encode(name, "UTF-8"), "UTF-8"));  // violates: xss
        response.sendRedirect("/find?q=" + URLEncoder.encode(name, "UTF-8"));
        response.sendRedirect("/find?q=" + UrlEscapers.urlFormParameterEscaper().escape(name));
        response.sendRedirect(HtmlEscapers.htmlEscaper().escape(name));  // violates: open-redirect
        request.getSession().setAttribute("name", Encode.forHtml(name));  // violates: trust-boundary
    }
}
