// A stream that keeps a checksum or a digest closes the one behind it.
// guidelines: stream-closed
// not run: each public method is an entry
import java.io.*;
import java.security.*;
import java.util.zip.*;

public final class SummedStreams {
    public long checkedInput(File file) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(new FileInputStream(file), new CRC32())) {
            in.readAllBytes();
            return in.getChecksum().getValue();
        }
    }

    public long checkedOutput(File file) throws IOException {
        try (CheckedOutputStream out = new CheckedOutputStream(new FileOutputStream(file), new Adler32())) {
            out.write(1);
            return out.getChecksum().getValue();
        }
    }

    public byte[] digestInput(File file, MessageDigest digest) throws IOException {
        try (DigestInputStream in = new DigestInputStream(new FileInputStream(file), digest)) {
            in.on(true);
            in.read(new byte[16]);
            return in.getMessageDigest().digest();
        }
    }

    public byte[] digestOutput(File file, MessageDigest digest) throws IOException {
        try (DigestOutputStream out = new DigestOutputStream(new FileOutputStream(file), digest)) {
            out.write(new byte[16]);
            return out.getMessageDigest().digest();
        }
    }

    public void neverClosed(File file, MessageDigest digest) throws IOException {
        new CheckedInputStream(new FileInputStream(file), new CRC32()).getChecksum(); // violates: stream-closed
        new CheckedOutputStream(new FileOutputStream(file), new CRC32()).write(1); // violates: stream-closed
        new DigestInputStream(new FileInputStream(file), digest).read(); // violates: stream-closed
        new DigestOutputStream(new FileOutputStream(file), digest).flush(); // violates: stream-closed
    }
}
