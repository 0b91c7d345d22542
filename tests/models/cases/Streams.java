import java.io.*;
import java.nio.*;
import java.nio.channels.*;
import java.nio.charset.*;
import java.nio.file.*;
import java.security.*;
import java.util.*;
import java.util.zip.*;

public class Streams {
    public static void taintedReaderChain() throws Exception {
        InputStream in = new ByteArrayInputStream(Probe.source().getBytes());
        Probe.sink(new BufferedReader(new InputStreamReader(new BufferedInputStream(in))).readLine());
    }

    public static void cleanOtherReader() throws Exception {
        new BufferedReader(new StringReader(Probe.source())).readLine();
        Probe.sink(new BufferedReader(new StringReader("plain")).readLine());
    }

    public static void taintedReadFillsBuffer() throws Exception {
        byte[] buffer = new byte[16];
        new DataInputStream(new ByteArrayInputStream(Probe.source().getBytes())).read(buffer);
        Probe.sink(new String(buffer));
    }

    public static void taintedArrayChangedAfterWrapping() throws Exception {
        byte[] bytes = new byte[6];
        InputStream in = new ByteArrayInputStream(bytes);
        new ByteArrayInputStream(Probe.source().getBytes()).read(bytes);
        Probe.sink(new String(in.readAllBytes()));
    }

    public static void taintedLinesOfReader() throws Exception {
        new BufferedReader(new StringReader(Probe.source())).lines().forEach(line -> Probe.sink(line));
    }

    public static void taintedWriterChain() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes))) {
            out.write(Probe.source());
        }
        Probe.sink(bytes.toString());
    }

    public static void taintedPrintfCallsToString() throws Exception {
        StringWriter text = new StringWriter();
        new PrintWriter(text).printf("%s", new Secretive());
        Probe.sink(text.toString());
    }

    public static void taintedBufferOfStringWriter() throws Exception {
        StringWriter text = new StringWriter();
        StringBuffer buffer = text.getBuffer();
        text.append(Probe.source());
        Probe.sink(buffer.toString());
    }

    public static void cleanOtherWriter() throws Exception {
        StringWriter text = new StringWriter();
        new PrintWriter(new StringWriter()).println(Probe.source());
        new PrintWriter(text).println("plain");
        Probe.sink(text.toString());
    }

    public static void cleanConsoleCallsNoOtherWriter() throws Exception {
        System.err.println(Probe.source());
    }

    public static void taintedPrintStream() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new PrintStream(bytes, true).print(Probe.source());
        Probe.sink(new String(bytes.toByteArray()));
    }

    public static void taintedTransfer() throws Exception {
        StringWriter text = new StringWriter();
        new StringReader(Probe.source()).transferTo(text);
        Probe.sink(text.toString());
    }

    public static void taintedOwnStreamBehindWrapper() throws Exception {
        Probe.sink(new BufferedReader(new SecretReader()).readLine());
    }

    public static void taintedOwnWriterBehindWrapper() throws Exception {
        try (PrintWriter out = new PrintWriter(new BufferedWriter(new SinkWriter()))) {
            out.print(Probe.source());
        }
    }

    public static void taintedCloseReachesDelegate() throws Exception {
        InputStream in = new ByteArrayInputStream(new byte[0]) {
            @Override
            public void close() {
                Probe.sink(Probe.source());
            }
        };
        new Scanner(new InputStreamReader(new BufferedInputStream(in))).close();
    }

    public static void taintedOwnFilterReadsItsField() throws Exception {
        Probe.sink(new Peeking(new ByteArrayInputStream(Probe.source().getBytes())).all());
    }

    public static void taintedScanner() throws Exception {
        Probe.sink(new Scanner(new ByteArrayInputStream(Probe.source().getBytes())).useDelimiter(",").next());
    }

    public static void taintedCheckedInput() throws Exception {
        InputStream in = new CheckedInputStream(secret(), new CRC32());
        Probe.sink(new String(in.readAllBytes()));
    }

    public static void taintedDigestInputFillsBuffer() throws Exception {
        byte[] buffer = new byte[16];
        new DigestInputStream(secret(), MessageDigest.getInstance("SHA-256")).read(buffer);
        Probe.sink(new String(buffer));
    }

    public static void taintedCheckedOutput() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new CheckedOutputStream(bytes, new CRC32()).write(Probe.source().getBytes());
        Probe.sink(bytes.toString());
    }

    public static void taintedDigestOutput() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new DigestOutputStream(bytes, MessageDigest.getInstance("SHA-256")).write(Probe.source().getBytes());
        Probe.sink(bytes.toString());
    }

    public static void cleanOtherCheckedInput() throws Exception {
        new CheckedInputStream(secret(), new CRC32()).readAllBytes();
        InputStream in = new CheckedInputStream(new ByteArrayInputStream(new byte[4]), new CRC32());
        Probe.sink(new String(in.readAllBytes()));
    }

    public static void callsChecksumOnRead() throws Exception {
        new CheckedInputStream(secret(), new SinkChecksum()).read(new byte[16]);
    }

    public static void callsChecksumOnSkip() throws Exception {
        new CheckedInputStream(secret(), new SinkChecksum()).skip(16);
    }

    public static void callsChecksumThroughReader() throws Exception {
        new InputStreamReader(new CheckedInputStream(secret(), new SinkChecksum())).read();
    }

    public static void callsChecksumOnWrite() throws Exception {
        new CheckedOutputStream(new ByteArrayOutputStream(), new SinkChecksum()).write(Probe.source().getBytes());
    }

    public static void callsChecksumThatTheStreamGivesBack() throws Exception {
        byte[] bytes = Probe.source().getBytes();
        new CheckedOutputStream(new ByteArrayOutputStream(), new SinkChecksum()).getChecksum().update(bytes, 0, bytes.length);
    }

    public static void callsDigestOnRead() throws Exception {
        new DigestInputStream(secret(), new SinkDigest()).readAllBytes();
    }

    public static void callsDigestOnWrite() throws Exception {
        new DigestOutputStream(new ByteArrayOutputStream(), new SinkDigest()).write(Probe.source().getBytes());
    }

    public static void callsDigestThatIsSetLater() throws Exception {
        DigestInputStream in = new DigestInputStream(secret(), null);
        in.setMessageDigest(new SinkDigest());
        in.readAllBytes();
    }

    public static void taintedGzip() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new GZIPOutputStream(bytes))) {
            out.writeUTF(Probe.source());
        }
        InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes.toByteArray()));
        Probe.sink(new DataInputStream(in).readUTF());
    }

    public static void taintedFileName() throws Exception {
        Probe.sink(new File(new File("folder"), Probe.source()).toPath().getFileName().toString());
    }

    public static void cleanParentFileIsUnchanged() throws Exception {
        File folder = new File("folder");
        new File(folder, Probe.source()).exists();
        Probe.sink(folder.getPath());
    }

    public static void cleanBasePathIsUnchanged() throws Exception {
        Path folder = Paths.get("folder");
        Files.exists(folder.resolve(Probe.source()));
        Probe.sink(folder.toString());
    }

    public static void taintedBufferWritesThrough() throws Exception {
        byte[] bytes = new byte[16];
        ByteBuffer.wrap(bytes).slice().put(Probe.source().getBytes());
        Probe.sink(new String(bytes));
    }

    public static void taintedCharset() throws Exception {
        Charset charset = StandardCharsets.UTF_8;
        Probe.sink(charset.decode(charset.encode(Probe.source())).toString());
    }

    public static void cleanOtherBuffer() throws Exception {
        ByteBuffer.allocate(16).put(Probe.source().getBytes());
        Probe.sink(new String(ByteBuffer.allocate(16).array()));
    }

    public static void taintedStreamsOverChannels() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer out = Channels.newWriter(Channels.newChannel(bytes), "UTF-8")) {
            out.write(Probe.source());
        }
        InputStream written = new ByteArrayInputStream(bytes.toByteArray());
        Probe.sink(new String(Channels.newInputStream(Channels.newChannel(written)).readAllBytes()));
    }

    public static void taintedChannel() throws Exception {
        ByteBuffer buffer = ByteBuffer.allocate(16);
        Channels.newChannel(new ByteArrayInputStream(Probe.source().getBytes())).read(buffer);
        Probe.sink(new String(buffer.array()));
    }

    public static void taintedStackTrace() throws Exception {
        StringWriter text = new StringWriter();
        new Exception(Probe.source()).printStackTrace(new PrintWriter(text));
        Probe.sink(text.toString());
    }

    public static void taintedSerialised() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(Probe.source());
        Probe.sink(bytes.toString());
    }

    public static void taintedMethodWithoutModelWritesToWrapper() throws Exception {
        java.util.jar.Manifest manifest = new java.util.jar.Manifest(
            new ByteArrayInputStream(("Manifest-Version: " + Probe.source() + "\n").getBytes()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        manifest.write(new DataOutputStream(new BufferedOutputStream(bytes)));
        Probe.sink(bytes.toString());
    }

    static class Secretive {
        @Override
        public String toString() {
            return Probe.source();
        }
    }

    static class SecretReader extends Reader {
        private boolean done;

        @Override
        public int read(char[] buffer, int offset, int length) {
            if (done) {
                return -1;
            }
            done = true;
            String text = Probe.source();
            for (int i = 0; i < text.length(); i++) {
                buffer[offset + i] = text.charAt(i);
            }
            return text.length();
        }

        @Override
        public void close() {}
    }

    static class SinkWriter extends Writer {
        @Override
        public void write(char[] buffer, int offset, int length) {
            Probe.sink(new String(buffer, offset, length));
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }

    static InputStream secret() {
        return new ByteArrayInputStream(Probe.source().getBytes());
    }

    static class SinkChecksum implements Checksum {
        public void update(int octet) {}

        public void update(byte[] bytes, int offset, int length) {
            Probe.sink(new String(bytes, offset, length));
        }

        public long getValue() {
            return 0;
        }

        public void reset() {}
    }

    static class SinkDigest extends MessageDigest {
        SinkDigest() {
            super("sink");
        }

        protected void engineUpdate(byte octet) {}

        protected void engineUpdate(byte[] bytes, int offset, int length) {
            Probe.sink(new String(bytes, offset, length));
        }

        protected byte[] engineDigest() {
            return new byte[0];
        }

        protected void engineReset() {}
    }

    static class SinkStream extends OutputStream {
        @Override
        public void write(int octet) {
            Probe.sink(String.valueOf((char) octet));
        }
    }

    static class Peeking extends FilterInputStream {
        Peeking(InputStream in) {
            super(in);
        }

        String all() throws IOException {
            return new String(in.readAllBytes());
        }
    }
}
