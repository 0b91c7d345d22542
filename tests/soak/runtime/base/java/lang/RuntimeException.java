package java.lang;

/** Stands in for the JDK's class, to count the unchecked exceptions that no program declares. */
public class RuntimeException extends Exception {
    public static int undeclared;

    {
        if (getClass().getClassLoader() == null) undeclared++;
    }

    public RuntimeException() {}

    public RuntimeException(String message) { super(message); }

    public RuntimeException(Throwable cause) { super(cause); }

    public RuntimeException(String message, Throwable cause) { super(message, cause); }

    protected RuntimeException(String message, Throwable cause, boolean suppresses, boolean traces) {
        super(message, cause, suppresses, traces);
    }
}
