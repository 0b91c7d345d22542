package cases.basic;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringReader;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Taint passes through the wrappers of a stream. */
public class RequestBody extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        BufferedReader body = new BufferedReader(new InputStreamReader(request.getInputStream()));
        BufferedReader template = new BufferedReader(new StringReader("Received"));
        out.println(template.readLine()); // adheres
        out.println(body.readLine()); // violates
    }
}
