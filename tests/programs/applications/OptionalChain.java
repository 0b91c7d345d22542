// Optional values with fallbacks.
// guidelines: no-leak
import static support.Support.*;

import java.util.Optional;
import support.Support;

public class OptionalChain {
    record Profile(String nickname, String country) {}

    public static void main(String[] args) {
        Optional<Profile> profile = choose() ? Optional.of(new Profile(source(), "NZ")) : Optional.empty();
        sink(profile.map(Profile::nickname).filter(name -> !name.isBlank()).orElse("anonymous")); // violates: no-leak
        sink(profile.map(Profile::country).orElse("unknown"));
        sink(profile.map(Profile::country).orElseGet(Support::source)); // violates: no-leak
        profile.flatMap(p -> Optional.of(escape(p.nickname()))).ifPresent(name -> sink(name));
    }
}
