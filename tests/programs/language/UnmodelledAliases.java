// What a library without a model returns may be what it was given.
// guidelines: no-leak
import static support.Support.*;

import vendor.Vendor;

public class UnmodelledAliases {
    static class Cell { String value = "plain"; }

    public static void main(String[] args) {
        Cell given = new Cell();
        Cell apart = new Cell();
        Vendor.same(given).value = source();
        sink(given.value); // violates: no-leak
        sink(apart.value);
        Vendor.Box<Cell> box = new Vendor.Box<>();
        Cell boxed = new Cell();
        box.self().put(boxed);
        boxed.value = "plain";
        box.take().value = source();
        sink(boxed.value); // violates: no-leak
    }
}
