// Objects from one site are kept apart, through fields, collections and callbacks.
// guidelines: leased
// not run: each public method is an entry
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

public final class Leases {
    static final class Lease {
        void use() {}
        void release() {}
    }

    static final class Ticket {
        Ticket(boolean isValid) {
            if (!isValid) throw new IllegalArgumentException();
            use();
        }
        void use() {}
        void release() {}
    }

    static final class Pool {
        Lease lease() { return new Lease(); }
        void giveBack(Lease lease) {}
    }

    static final class Holder { Lease first, second; }

    private final Pool pool = new Pool();
    private Lease kept;
    private static Lease shared;

    private Lease next() { return pool.lease(); }

    public void twoAtOnce() {
        Lease a = next(), b = next();
        a.use();
        a.release();
        b.use();
        b.release();
    }

    public void wrongOneOfTwo() {
        Lease a = pool.lease();
        Lease b = pool.lease(); // violates: leased (unfinished)
        a.release();
        a.release(); // violates: leased (forbidden)
    }

    public void inALoop(int n) {
        for (int i = 0; i < n; i++) {
            Lease each = pool.lease();
            each.use();
            pool.giveBack(each);
        }
    }

    public void onlyTheLastOfALoop(int n) {
        Lease last = null;
        for (int i = 0; i < n; i++) last = pool.lease(); // violates: leased
        if (last != null) last.release();
    }

    public void eachReleasesThePrevious(int n) {
        Lease previous = pool.lease();
        for (int i = 0; i < n; i++) {
            Lease current = pool.lease();
            previous.release();
            current.use();
            previous = current;
        }
        previous.release();
    }

    public void throughFields() {
        Holder holder = new Holder();
        holder.first = next();
        holder.second = next();
        holder.first.release();
        holder.second.use();
        holder.second.release();
        holder.first.use(); // violates: leased (forbidden)
    }

    public void throughAList() {
        List<Lease> all = new ArrayList<>();
        all.add(next());
        all.add(next());
        for (Lease each : all) {
            each.use();
            each.release();
        }
    }

    public void throughForEach() {
        List<Lease> all = List.of(next(), next());
        all.forEach(Lease::use);
        all.forEach(Lease::release);
    }

    public void throughAMap() {
        Map<String, Lease> byName = new HashMap<>();
        byName.put("a", next());
        byName.put("b", next());
        byName.get("a").release();
        byName.get("b").use();
        byName.get("b").release();
    }

    public void forgottenInAList(int n) {
        List<Lease> all = new ArrayList<>();
        for (int i = 0; i < n; i++) all.add(pool.lease()); // violates: leased
    }

    public List<Lease> returnedInAList(int n) {
        List<Lease> all = new ArrayList<>();
        for (int i = 0; i < n; i++) all.add(pool.lease());
        return all;
    }

    private void with(Consumer<Lease> action) {
        Lease lease = pool.lease();
        try {
            action.accept(lease);
        } finally {
            lease.release();
        }
    }

    public void throughCallbacks() {
        with(outer -> {
            with(Lease::use);
            outer.use();
        });
    }

    public void outlives(List<Lease> callers) {
        kept = pool.lease();
        shared = pool.lease();
        callers.add(pool.lease());
    }

    public void overwritten() {
        kept = pool.lease(); // violates: leased
        kept = pool.lease();
    }

    public Lease outlivesButGoesWrong() {
        Lease lease = pool.lease();
        shared = lease;
        lease.release();
        lease.use(); // violates: leased (forbidden)
        return lease;
    }

    public void constructed(boolean isValid) {
        new Ticket(isValid).release();
        new Ticket(true); // violates: leased
    }
}
