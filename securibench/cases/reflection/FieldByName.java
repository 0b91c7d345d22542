package cases.reflection;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.ServletException;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** One field is written and read by its name. */
public class FieldByName extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        PrintWriter out = response.getWriter();
        try {
            Profile profile = new Profile();
            Profile.class.getField("city").set(profile, request.getParameter("city"));
            out.println(profile.city); // violates
            out.println(Profile.class.getField("city").get(profile)); // violates
            out.println(Profile.class.getField("role").get(profile)); // adheres
        } catch (ReflectiveOperationException e) {
            throw new ServletException(e);
        }
    }

    public static final class Profile {
        public String city;
        public String role = "reader";
    }
}
