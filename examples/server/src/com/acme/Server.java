package com.acme;

/** Answers queries for as long as there are any, and writes the audit log at the end. */
public final class Server {
    private final Auth auth = new Auth();
    private final Store store = new Store();
    private final Audit audit = new Audit();

    public void serve(Queries queries) {
        while (queries.hasNext()) {
            String query = queries.next();
            if (auth.verify(query)) {
                store.read(query);
            }
        }
        audit.log();
    }
}
