// A template method with hooks.
// guidelines: checked-access
import static support.Support.*;

public class ReportTemplate {
    abstract static class Report {
        final void run() {
            prepare();
            body();
        }
        void prepare() { auth(); }
        abstract void body();
    }

    static class Sales extends Report {
        void body() { access(); }
    }

    static class Quick extends Report {
        void prepare() {}
        void body() {
            access(); // violates: checked-access
        }
    }

    public static void main(String[] args) {
        Report report = choose() ? new Sales() : new Quick();
        report.run();
    }
}
