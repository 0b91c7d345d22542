// A stream over a channel closes it, and so does a channel of the application's.
// guidelines: stream-closed
// not run: each public method is an entry
import java.io.*;
import java.nio.channels.*;
import java.nio.channels.spi.AbstractInterruptibleChannel;
import java.nio.file.*;

public final class ChannelStreams {
    private static final class Guarded extends AbstractInterruptibleChannel {
        private final FileChannel base;

        Guarded(FileChannel base) {
            this.base = base;
        }

        @Override
        protected void implCloseChannel() throws IOException {
            base.close();
        }
    }

    public int input(Path file) throws IOException {
        try (InputStream in = Channels.newInputStream(FileChannel.open(file))) {
            return in.read();
        }
    }

    public void writer(Path file) throws IOException {
        try (Writer out = Channels.newWriter(FileChannel.open(file), "UTF-8")) {
            out.write("text");
        }
    }

    public void own(Path file) throws IOException {
        new Guarded(FileChannel.open(file)).close();
    }

    public int forgotten(Path file) throws IOException {
        return Channels.newInputStream(FileChannel.open(file)).read(); // violates: stream-closed
    }
}
