"""The field typing F, and what shared objects hold."""
