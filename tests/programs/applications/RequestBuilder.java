// A fluent builder of immutable requests.
// guidelines: no-leak
import static support.Support.*;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

public class RequestBuilder {
    static final class Request {
        final String url;
        final Map<String, String> headers;
        Request(Builder builder) {
            url = builder.url;
            headers = Collections.unmodifiableMap(new LinkedHashMap<>(builder.headers));
        }
    }

    static final class Builder {
        String url;
        final Map<String, String> headers = new LinkedHashMap<>();
        Builder url(String url) { this.url = url; return this; }
        Builder header(String name, String value) { headers.put(name, value); return this; }
        Request build() { return new Request(this); }
    }

    public static void main(String[] args) {
        Request request = new Builder().url("/home").header("Cookie", source()).build();
        sink(request.url);
        sink(request.headers.get("Cookie")); // violates: no-leak
    }
}
