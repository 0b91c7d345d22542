// A subclass of Writer behind a PrintWriter.
// guidelines: no-leak
import static support.Support.*;

import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.io.Writer;

public class LoggingWriter {
    static class Log extends Writer {
        public void write(char[] text, int from, int length) {
            sink(new String(text, from, length)); // violates: no-leak
        }
        public void flush() { sink("flushed"); }
        public void close() {}
    }

    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(new BufferedWriter(new Log()));
        out.println(source());
        out.flush();
    }
}
