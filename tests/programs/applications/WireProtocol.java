// Frames in data streams and byte buffers.
// guidelines: no-leak
import static support.Support.*;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.nio.ByteBuffer;

public class WireProtocol {
    public static void main(String[] args) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new DataOutputStream(bytes).writeUTF(source());
        sink(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())).readUTF()); // violates: no-leak
        byte[] frame = new byte[32];
        ByteBuffer.wrap(frame).putInt(7).put(source().getBytes());
        sink(new String(frame)); // violates: no-leak
        sink(new String(ByteBuffer.allocate(4).putInt(7).array()));
    }
}
