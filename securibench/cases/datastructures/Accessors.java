package cases.datastructures;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Two fields of one object are kept apart through accessors. */
public class Accessors extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        Account account = new Account();
        account.setNickname(request.getParameter("nickname"));
        account.setPlan("basic");
        out.println(account.getPlan()); // adheres
        out.println(account.getNickname()); // violates
    }

    private static final class Account {
        private String nickname;
        private String plan;

        String getNickname() {
            return nickname;
        }

        void setNickname(String nickname) {
            this.nickname = nickname;
        }

        String getPlan() {
            return plan;
        }

        void setPlan(String plan) {
            this.plan = plan;
        }
    }
}
