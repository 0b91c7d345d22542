// Getters are found by the introspector.
// guidelines: no-leak
import static support.Support.*;

import java.beans.Introspector;
import java.beans.PropertyDescriptor;

public class BeanIntrospection {
    public static class Customer {
        public String getName() { return source(); }
    }

    public static void main(String[] args) throws Exception {
        for (PropertyDescriptor property : Introspector.getBeanInfo(Customer.class, Object.class).getPropertyDescriptors()) {
            sink(property.getReadMethod().invoke(new Customer())); // violates: no-leak
        }
    }
}
