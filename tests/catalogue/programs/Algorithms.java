import com.google.common.hash.Hashing;
import java.security.*;
import java.util.Random;
import java.util.concurrent.ThreadLocalRandom;
import javax.crypto.Cipher;
import org.apache.commons.codec.digest.DigestUtils;

public class Algorithms {
    public static void main(String[] args) throws Exception {
        MessageDigest.getInstance("MD2");  // violates: weak-hash
        MessageDigest.getInstance("md5");  // violates: weak-hash
        MessageDigest.getInstance("SHA");  // violates: weak-hash
        MessageDigest.getInstance("SHA1");  // violates: weak-hash
        MessageDigest.getInstance("SHA-1");  // violates: weak-hash
        MessageDigest.getInstance("SHA-256");
        MessageDigest.getInstance("SHA-512/256");
        MessageDigest.getInstance("SHA3-256");
        MessageDigest.getInstance(args[0]);  // violates: weak-hash
        Signature.getInstance("SHA1withRSA");  // violates: weak-hash
        Signature.getInstance("SHA256withRSA");
        DigestUtils.md5Hex("text");  // violates: weak-hash
        DigestUtils.sha256Hex("text");
        Hashing.sha1();  // violates: weak-hash
        Cipher.getInstance("DES/CBC/PKCS5Padding");  // violates: weak-cipher
        Cipher.getInstance("DESede");  // violates: weak-cipher
        Cipher.getInstance("RC2");  // violates: weak-cipher
        Cipher.getInstance("RC4");  // violates: weak-cipher
        Cipher.getInstance("Blowfish");  // violates: weak-cipher
        Cipher.getInstance("AES");  // violates: weak-cipher
        Cipher.getInstance("aes/ecb/NoPadding");  // violates: weak-cipher
        Cipher.getInstance("AES/GCM/NoPadding");
        Cipher.getInstance("RSA/ECB/OAEPPadding");
        Cipher.getInstance("ChaCha20-Poly1305");
        new Random().nextInt();  // violates: weak-random
        Math.random();  // violates: weak-random
        ThreadLocalRandom.current().nextLong();  // violates: weak-random
        Random strong = new SecureRandom();
        strong.nextInt();
        SecureRandom.getInstance("SHA1PRNG").nextDouble();
    }
}
