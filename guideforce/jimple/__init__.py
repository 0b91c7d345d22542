"""Jimple and class declarations as data, with the JVM's rules for looking things up in them."""
