"""Case files, runs of many cases, and sizing."""
