"""The JDK's methods whose FJ depends on the application's classes, so that no model can give it."""
