"""Speed and memory: `tracked` follows them from commit to commit, `peers` measures them against others."""
