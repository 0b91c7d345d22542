package effects;

/** A checked exception of the programs' own. */
public final class Failure extends Exception {
    private static final long serialVersionUID = 1;
}
