// Ways to close a stream, and ways to fail to.
// guidelines: stream-closed
// not run: each public method is an entry
// release: 8, 17
import java.io.*;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.Scanner;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipFile;

public final class Streams {
    private InputStream owned;

    public int withResources(File file) throws IOException {
        try (InputStream in = new FileInputStream(file); OutputStream out = new FileOutputStream(file)) {
            for (int c = in.read(); c >= 0; c = in.read()) out.write(c);
            return in.available();
        }
    }

    public String throughWrappers(File file) throws IOException {
        try (BufferedReader reader = new BufferedReader(new InputStreamReader(new FileInputStream(file)))) {
            return reader.readLine();
        }
    }

    public void throughWriters(File file) throws IOException {
        try (PrintWriter out = new PrintWriter(new BufferedWriter(new FileWriter(file)))) {
            out.println("text");
        }
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new FileOutputStream(file)))) {
            out.writeInt(1);
        }
        try (Scanner scanner = new Scanner(new FileInputStream(file))) {
            scanner.next();
        }
    }

    public void wrapperGivenToUnknownCode(File file) throws Exception {
        try (InputStream in = new BufferedInputStream(new FileInputStream(file))) {
            javax.imageio.ImageIO.read(in);
            new Properties().load(in);
        }
    }

    public Reader returned(File file) throws IOException {
        return new BufferedReader(new FileReader(file));
    }

    public void storedInItsOwner(File file) throws IOException {
        owned = new FileInputStream(file);
        owned.read();
    }

    private static final class Owner implements Closeable {
        private InputStream in;
        Owner(File file) throws IOException { in = new FileInputStream(file); }
        public void close() throws IOException { in.close(); }
    }

    public void closedByItsOwner(File file) throws IOException {
        try (Owner owner = new Owner(file)) {
            owner.in.read();
        }
    }

    private static final class Counting extends FilterInputStream {
        Counting(InputStream in) { super(in); }
        @Override public void close() throws IOException { in.close(); }
    }

    public void ownWrapper(File file) throws IOException {
        try (InputStream in = new Counting(new FileInputStream(file))) {
            in.read();
        }
    }

    private static void closeQuietly(Closeable... all) {
        for (Closeable each : all) {
            try {
                if (each != null) each.close();
            } catch (IOException ignored) {
            }
        }
    }

    public void inAHelper(File file) throws IOException {
        InputStream in = null;
        OutputStream out = null;
        try {
            in = new FileInputStream(file);
            out = new FileOutputStream(file);
            out.write(in.read());
        } finally {
            closeQuietly(in, out);
        }
    }

    public void afterANullTest(String name) throws IOException {
        InputStream in = Streams.class.getResourceAsStream(name);
        if (in == null) return;
        try {
            in.read();
            in.close();
        } finally {
            in.close();
        }
    }

    public int inMemory(byte[] bytes) throws IOException {
        new PrintWriter(new StringWriter()).println();
        return new DataInputStream(new ByteArrayInputStream(bytes)).readInt();
    }

    public long linesClosed(Path path) throws IOException {
        try (Stream<String> lines = Files.lines(path).map(String::trim)) {
            return lines.count();
        }
    }

    public void socketClosedByItsStream(String host) throws IOException {
        try (Socket socket = new Socket(host, 7)) {
            socket.getOutputStream().write(1);
        }
    }

    public void secondAllocationThrows(File file) throws IOException {
        InputStream in = new FileInputStream(file); // violates: stream-closed
        OutputStream out = new FileOutputStream(file);
        try {
            out.write(in.read());
        } finally {
            closeQuietly(in, out);
        }
    }

    public void wrapperThrows(File file) throws IOException {
        try (InputStream in = new GZIPInputStream(new FileInputStream(file))) { // violates: stream-closed
            in.read();
        }
        try (Reader in = new InputStreamReader(new FileInputStream(file), "a charset")) { // violates: stream-closed
            in.read();
        }
    }

    public void firstCloseThrows(File file) throws IOException {
        InputStream in = null, other = null;
        try {
            in = new FileInputStream(file);
            other = new FileInputStream(file); // violates: stream-closed
        } finally {
            if (in != null) in.close();
            if (other != null) other.close();
        }
    }

    public long neverClosed(File file, String host) throws IOException {
        new RandomAccessFile(file, "r").seek(1); // violates: stream-closed
        new ZipFile(file).size(); // violates: stream-closed
        new Socket(host, 7).getInputStream().read(); // violates: stream-closed
        new Properties().load(new FileReader(file)); // violates: stream-closed
        return Files.lines(file.toPath()).count(); // violates: stream-closed
    }

    public void closedOnlyOnSuccess(File file) throws IOException {
        InputStream in = new FileInputStream(file); // violates: stream-closed
        in.read();
        in.close();
    }
}
