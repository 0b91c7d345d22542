// The fields of a bean are copied into a map by reflection.
// guidelines: no-leak
import static support.Support.*;

import java.lang.reflect.Field;
import java.util.Map;
import java.util.TreeMap;

public class BeanDumper {
    static class Account { String owner = source(); }
    static class Version { String number = "1.0"; }

    static Map<String, Object> dump(Object bean) throws IllegalAccessException {
        Map<String, Object> values = new TreeMap<>();
        for (Field field : bean.getClass().getDeclaredFields()) values.put(field.getName(), field.get(bean));
        return values;
    }

    public static void main(String[] args) throws Exception {
        sink(dump(new Account())); // violates: no-leak
        sink(dump(new Version()));
    }
}
