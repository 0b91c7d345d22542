// Setters are called by the names of a form's fields.
// guidelines: no-leak
import static support.Support.*;

import java.util.Map;

public class FormBinder {
    public static class Form {
        String email, token = "fixed";
        public void setEmail(String email) { this.email = email; }
    }

    public static void main(String[] args) throws Exception {
        Form form = new Form();
        for (Map.Entry<String, String> field : Map.of("Email", source()).entrySet()) {
            Form.class.getMethod("set" + field.getKey(), String.class).invoke(form, field.getValue());
        }
        sink(form.email); // violates: no-leak
        sink(form.token);
    }
}
