"""Speed against the other headless routes: `python -m benchmarks.speed`."""
