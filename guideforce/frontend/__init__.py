"""From files to Jimple. The only package that knows that a JVM exists."""
