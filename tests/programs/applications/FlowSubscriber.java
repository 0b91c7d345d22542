// A publisher delivers to a consumer on another thread.
// guidelines: no-leak, checked-access
import static support.Support.*;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.SubmissionPublisher;

public class FlowSubscriber {
    public static void main(String[] args) {
        SubmissionPublisher<String> publisher = new SubmissionPublisher<>();
        auth();
        CompletableFuture<Void> done = publisher.consume(item -> {
            sink(item); // violates: no-leak
            access(); // violates: checked-access
        });
        publisher.submit(source());
        publisher.close();
        done.join();
    }
}
