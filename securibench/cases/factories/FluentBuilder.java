package cases.factories;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** A builder hands its fields to the object that it makes. */
public class FluentBuilder extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        Mail mail = new Builder().subject("Your request").body(request.getParameter("message")).build();
        out.println(mail.subject()); // adheres
        out.println(mail.body()); // violates
    }

    private record Mail(String subject, String body) {}

    private static final class Builder {
        private String subject;
        private String body;

        Builder subject(String text) {
            subject = text;
            return this;
        }

        Builder body(String text) {
            body = text;
            return this;
        }

        Mail build() {
            return new Mail(subject, body);
        }
    }
}
