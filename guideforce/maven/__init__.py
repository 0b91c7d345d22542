"""Maven projects: what they consist of, and the files that make a check part of their build."""
