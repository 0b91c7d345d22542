// A report by filter, map and join.
// guidelines: no-leak
import static support.Support.*;

import java.util.List;
import java.util.stream.Collectors;

public class StreamReport {
    record Order(String customer, String status) {}

    public static void main(String[] args) {
        List<Order> orders = List.of(new Order(source(), "open"), new Order("bob", "shut"));
        sink(orders.stream().map(Order::customer).sorted().collect(Collectors.joining(", "))); // violates: no-leak
        sink(orders.stream().map(Order::status).distinct().collect(Collectors.joining(", ")));
        sink(orders.stream().filter(order -> order.customer().isEmpty()).count());
    }
}
