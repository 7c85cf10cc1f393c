"""Calculates the expected values in this folder again, without the product's code.

    python3 test/cases/regenerate.py [presets general ...]

It needs NumPy, SciPy and mpmath. A case's formula and tolerances are the input. Its "expect" is written
where it is null or lies outside those tolerances, so a run that agrees changes no file.
"""
import json
import sys
from pathlib import Path

sys.dont_write_bytecode = True

import closed_forms
import estimators
import worksheet
from cells import Stated, evaluate, flat

# The other files state rules: how cells are read, and what lift was planted in generated sales.
SOURCES = dict.fromkeys("paper presets general planning risk gain tables options operations".split(), worksheet)
SOURCES |= dict(extremes=closed_forms, designs=estimators, blocks=estimators)


def calculated(case, source, ranges):
    # Errors, shapes and messages are the contract's, and printed digits are the paper's.
    if isinstance(case["expect"], (dict, str)) or "as printed" in case.get("why", ""):
        raise Stated
    return evaluate(case["formula"], source.FUNCTIONS, ranges)


def agrees(case, found):
    def fits(stored, value):
        if isinstance(value, (bool, str)) or stored is None:
            return stored == value
        return abs(stored - value) <= case.get("abs", 0) + case.get("rel", 0) * abs(value)

    return len(flat(found)) == len(flat(case["expect"])) and all(map(fits, flat(case["expect"]), flat(found)))


def regenerate(name):
    path = Path(__file__).with_name(f"{name}.json")
    text = path.read_text("utf8")
    content = json.loads(text)
    counts = dict(agree=0, written=0, stated=0)
    for case in content["cases"]:
        try:
            found = calculated(case, SOURCES[name], content.get("ranges", {}))
        except Stated:
            counts["stated"] += 1
            continue
        if agrees(case, found):
            counts["agree"] += 1
            continue
        old, new = (json.dumps(each, ensure_ascii=False) for each in (case, case | dict(expect=found)))
        if old not in text:
            sys.exit(f"{path.name}: write this case on one line, as\n{old}")
        text = text.replace(old, new)
        counts["written"] += 1
        print(f"  {case['formula']}\n    was {case['expect']}\n    now {found}")
    if counts["written"]:
        path.write_text(text, "utf8", newline="\n")
    print(f"{path.name}: " + ", ".join(f"{count} {outcome}" for outcome, count in counts.items()), flush=True)


for name in sys.argv[1:] or SOURCES:
    if name not in SOURCES:
        sys.exit(f"{name} is none of: {', '.join(SOURCES)}")
    regenerate(name)
