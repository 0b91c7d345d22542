// A lambda given to TransactionTemplate is run by another handler's getTransaction.
// guidelines: in-transaction
package cases;

import org.springframework.web.bind.annotation.*;
import org.springframework.transaction.*;
import org.springframework.transaction.support.*;

@RestController
public class StrayCallback {
    public interface Store { void save(String row); }
    private final TransactionTemplate template; private final PlatformTransactionManager manager; private final Store store;
    public StrayCallback(TransactionTemplate t, PlatformTransactionManager m, Store s) { template = t; manager = m; store = s; }
    @PostMapping("/a") public void one() { template.executeWithoutResult(s -> store.save("a")); }
    @PostMapping("/b") public void two() { manager.commit(manager.getTransaction(new DefaultTransactionDefinition())); }
}
