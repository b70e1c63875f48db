#!/usr/bin/env python3
"""Count the instructions of races that have one rival, and print a table of ratios. Needs valgrind.

Usage: instructions.py binary/for/inorder/shared/16x1000 ...
"""

import json
import re
import subprocess
import sys
from pathlib import Path


def build() -> str:
    command = ["cargo", "bench", "--quiet", "--all-features", "--no-run", "--bench", "speed", "--message-format=json"]
    lines = subprocess.check_output(command, cwd=Path(__file__).parent, text=True).splitlines()
    return [path for line in lines if (path := json.loads(line).get("executable"))][-1]


def count(program: str, race: str, function: str) -> int:
    tool = ["valgrind", "--tool=callgrind", "--callgrind-out-file=/dev/null", f"--toggle-collect=*{function}*"]
    run = subprocess.run([*tool, program, "--test", "--exact", f"{race}/ours"], capture_output=True, text=True, check=True)
    total = int(re.findall(r"Collected : (\d+)", run.stderr)[-1])
    if total == 0:
        sys.exit(f"no race is named {race}")
    return total


def main() -> None:
    program = build()
    print("| work | our instructions | theirs | ratio |\n|---|---|---|---|")
    for race in sys.argv[1:]:
        ours, theirs = (count(program, race, function) for function in ("counted_ours", "counted_rival"))
        print(f"| {race} | {ours} | {theirs} | {ours / theirs:.2f} |", flush=True)


if __name__ == "__main__":
    main()
