package effects.paper;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.maybe;

/** The server of the introduction. Here a is authcheck, b is access and c is log. */
final class Server {
    // returns: (a b?)* c
    // endless: (a b?)^w
    // adheres: authorised
    // violates: logged infinite
    void serve() {
        while (hasQuery()) {
            String query = nextQuery();
            boolean authorized = verifyAuthorization(query);
            if (authorized) {
                readSensitiveData();
            }
        }
        logAccess();
    }

    private boolean hasQuery() {
        return maybe();
    }

    private String nextQuery() {
        return "balance";
    }

    private boolean verifyAuthorization(String query) {
        a();
        return maybe();
    }

    private void readSensitiveData() {
        b();
    }

    private void logAccess() {
        c();
    }
}
