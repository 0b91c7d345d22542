"""The evaluation table: Securibench Micro, and our own programs."""
