// A list written by hand over an array that grows.
// guidelines: no-leak
import static support.Support.*;

import java.util.Arrays;

public class GrowingBuffer {
    static class Buffer<T> {
        private Object[] items = new Object[1];
        private int size;
        void add(T item) {
            if (size == items.length) items = Arrays.copyOf(items, size * 2);
            items[size++] = item;
        }
        Object get(int index) { return items[index]; }
    }

    public static void main(String[] args) {
        Buffer<String> dirty = new Buffer<>(), clean = new Buffer<>();
        dirty.add(source());
        dirty.add("b");
        clean.add("a");
        sink(dirty.get(0)); // violates: no-leak
        sink(clean.get(0));
    }
}
