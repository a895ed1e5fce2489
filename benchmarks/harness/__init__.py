"""The program behind bin/bench."""
