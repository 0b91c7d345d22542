// Encodings are no sanitisers.
// guidelines: no-leak
import static support.Support.*;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

public class TokenCodec {
    static String roundTrip(String text) {
        String token = Base64.getUrlEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
        return new String(Base64.getUrlDecoder().decode(token), StandardCharsets.UTF_8);
    }

    public static void main(String[] args) {
        sink(roundTrip(source())); // violates: no-leak
        sink(roundTrip("plain"));
        sink(URLEncoder.encode(source(), StandardCharsets.UTF_8)); // violates: no-leak
    }
}
