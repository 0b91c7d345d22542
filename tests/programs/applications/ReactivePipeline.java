// An observable written by hand.
// guidelines: no-leak
import static support.Support.*;

import java.util.function.Consumer;
import java.util.function.Function;
import support.Support;

public class ReactivePipeline {
    interface Observable<T> {
        void subscribe(Consumer<T> observer);
        static <T> Observable<T> just(T value) { return observer -> observer.accept(value); }
        default <R> Observable<R> map(Function<T, R> step) {
            return observer -> subscribe(value -> observer.accept(step.apply(value)));
        }
    }

    public static void main(String[] args) {
        Observable.just(source()).map(String::trim).subscribe(text -> sink(text)); // violates: no-leak
        Observable.just(source()).map(Support::escape).subscribe(text -> sink(text));
    }
}
