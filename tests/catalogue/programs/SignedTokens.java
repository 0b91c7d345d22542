import com.auth0.jwk.JwkProviderBuilder;
import com.auth0.jwt.JWT;
import io.jsonwebtoken.*;
import java.io.File;
import java.net.URL;
import org.springframework.web.bind.annotation.*;

@RestController
public class SignedTokens {
    @GetMapping
    void keySet(@RequestHeader String token) throws Exception {
        new JwkProviderBuilder(new URL(JWT.decode(token).getHeaderClaim("jku").asString()));  // violates: ssrf
        new JwkProviderBuilder(new URL("https://keys.invalid/"));
    }

    @GetMapping
    void keyFile(@RequestHeader String token) {
        Jwts.parser().setSigningKeyResolver(new SigningKeyResolverAdapter() {
            @Override
            public byte[] resolveSigningKeyBytes(JwsHeader header, Claims claims) {
                new File(header.getKeyId());  // violates: path-traversal
                return new byte[32];
            }
        }).build().parseSignedClaims(token);
    }
}
