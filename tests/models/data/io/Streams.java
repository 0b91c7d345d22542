import java.io.*;
import java.nio.*;
import java.nio.channels.*;
import java.nio.charset.*;
import java.nio.file.*;
import java.util.*;
import java.util.zip.*;

public class Streams {
    @Flow.Tainted
    public static void readerChain() throws Exception {
        InputStream in = new ByteArrayInputStream(Flow.source().getBytes());
        Flow.sink(new BufferedReader(new InputStreamReader(new BufferedInputStream(in))).readLine());
    }

    @Flow.Clean
    public static void otherReader() throws Exception {
        new BufferedReader(new StringReader(Flow.source())).readLine();
        Flow.sink(new BufferedReader(new StringReader("plain")).readLine());
    }

    @Flow.Tainted
    public static void readFillsBuffer() throws Exception {
        byte[] buffer = new byte[16];
        new DataInputStream(new ByteArrayInputStream(Flow.source().getBytes())).read(buffer);
        Flow.sink(new String(buffer));
    }

    @Flow.Tainted
    public static void arrayChangedAfterWrapping() throws Exception {
        byte[] bytes = new byte[6];
        InputStream in = new ByteArrayInputStream(bytes);
        new ByteArrayInputStream(Flow.source().getBytes()).read(bytes);
        Flow.sink(new String(in.readAllBytes()));
    }

    @Flow.Tainted
    public static void linesOfReader() throws Exception {
        new BufferedReader(new StringReader(Flow.source())).lines().forEach(line -> Flow.sink(line));
    }

    @Flow.Tainted
    public static void writerChain() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes))) {
            out.write(Flow.source());
        }
        Flow.sink(bytes.toString());
    }

    @Flow.Tainted
    public static void printfCallsToString() throws Exception {
        StringWriter text = new StringWriter();
        new PrintWriter(text).printf("%s", new Secretive());
        Flow.sink(text.toString());
    }

    @Flow.Tainted
    public static void bufferOfStringWriter() throws Exception {
        StringWriter text = new StringWriter();
        StringBuffer buffer = text.getBuffer();
        text.append(Flow.source());
        Flow.sink(buffer.toString());
    }

    @Flow.Clean
    public static void otherWriter() throws Exception {
        StringWriter text = new StringWriter();
        new PrintWriter(new StringWriter()).println(Flow.source());
        new PrintWriter(text).println("plain");
        Flow.sink(text.toString());
    }

    @Flow.Clean
    public static void consoleCallsNoOtherWriter() throws Exception {
        System.err.println(Flow.source());
    }

    @Flow.Tainted
    public static void printStream() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new PrintStream(bytes, true).print(Flow.source());
        Flow.sink(new String(bytes.toByteArray()));
    }

    @Flow.Tainted
    public static void transfer() throws Exception {
        StringWriter text = new StringWriter();
        new StringReader(Flow.source()).transferTo(text);
        Flow.sink(text.toString());
    }

    @Flow.Tainted
    public static void ownStreamBehindWrapper() throws Exception {
        Flow.sink(new BufferedReader(new SecretReader()).readLine());
    }

    @Flow.Tainted
    public static void ownWriterBehindWrapper() throws Exception {
        try (PrintWriter out = new PrintWriter(new BufferedWriter(new SinkWriter()))) {
            out.print(Flow.source());
        }
    }

    @Flow.Tainted
    public static void closeReachesDelegate() throws Exception {
        InputStream in = new ByteArrayInputStream(new byte[0]) {
            @Override
            public void close() {
                Flow.sink(Flow.source());
            }
        };
        new Scanner(new InputStreamReader(new BufferedInputStream(in))).close();
    }

    @Flow.Tainted
    public static void ownFilterReadsItsField() throws Exception {
        Flow.sink(new Peeking(new ByteArrayInputStream(Flow.source().getBytes())).all());
    }

    @Flow.Tainted
    public static void scanner() throws Exception {
        Flow.sink(new Scanner(new ByteArrayInputStream(Flow.source().getBytes())).useDelimiter(",").next());
    }

    @Flow.Tainted
    public static void gzip() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new GZIPOutputStream(bytes))) {
            out.writeUTF(Flow.source());
        }
        InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes.toByteArray()));
        Flow.sink(new DataInputStream(in).readUTF());
    }

    @Flow.Tainted
    public static void fileName() throws Exception {
        Flow.sink(new File(new File("folder"), Flow.source()).toPath().getFileName().toString());
    }

    @Flow.Clean
    public static void parentFileIsUnchanged() throws Exception {
        File folder = new File("folder");
        new File(folder, Flow.source()).exists();
        Flow.sink(folder.getPath());
    }

    @Flow.Clean
    public static void basePathIsUnchanged() throws Exception {
        Path folder = Paths.get("folder");
        Files.exists(folder.resolve(Flow.source()));
        Flow.sink(folder.toString());
    }

    @Flow.Tainted
    public static void bufferWritesThrough() throws Exception {
        byte[] bytes = new byte[16];
        ByteBuffer.wrap(bytes).slice().put(Flow.source().getBytes());
        Flow.sink(new String(bytes));
    }

    @Flow.Tainted
    public static void charset() throws Exception {
        Charset charset = StandardCharsets.UTF_8;
        Flow.sink(charset.decode(charset.encode(Flow.source())).toString());
    }

    @Flow.Clean
    public static void otherBuffer() throws Exception {
        ByteBuffer.allocate(16).put(Flow.source().getBytes());
        Flow.sink(new String(ByteBuffer.allocate(16).array()));
    }

    @Flow.Tainted
    public static void channel() throws Exception {
        ByteBuffer buffer = ByteBuffer.allocate(16);
        Channels.newChannel(new ByteArrayInputStream(Flow.source().getBytes())).read(buffer);
        Flow.sink(new String(buffer.array()));
    }

    @Flow.Tainted
    public static void stackTrace() throws Exception {
        StringWriter text = new StringWriter();
        new Exception(Flow.source()).printStackTrace(new PrintWriter(text));
        Flow.sink(text.toString());
    }

    @Flow.Tainted
    public static void serialised() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(Flow.source());
        Flow.sink(bytes.toString());
    }

    @Flow.Tainted
    public static void methodWithoutModelWritesToWrapper() throws Exception {
        java.util.jar.Manifest manifest = new java.util.jar.Manifest(
            new ByteArrayInputStream(("Manifest-Version: " + Flow.source() + "\n").getBytes()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        manifest.write(new DataOutputStream(new BufferedOutputStream(bytes)));
        Flow.sink(bytes.toString());
    }

    static class Secretive {
        @Override
        public String toString() {
            return Flow.source();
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
            String text = Flow.source();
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
            Flow.sink(new String(buffer, offset, length));
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }

    static class SinkStream extends OutputStream {
        @Override
        public void write(int octet) {
            Flow.sink(String.valueOf((char) octet));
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
