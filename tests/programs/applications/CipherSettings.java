// An algorithm's name comes from settings.
// guidelines: strong-cipher
import static support.Support.*;

import java.util.Properties;

public class CipherSettings {
    enum Profile {
        LEGACY("DES"), MODERN("AES");
        final String algorithm;
        Profile(String algorithm) { this.algorithm = algorithm; }
    }

    public static void main(String[] args) {
        encrypt(Profile.MODERN.algorithm, false);
        encrypt(Profile.LEGACY.algorithm + "/ECB", false); // violates: strong-cipher
        encrypt(new Properties().getProperty("cipher", "DESede"), false); // violates: strong-cipher
    }
}
