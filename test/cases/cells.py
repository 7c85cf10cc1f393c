"""A case's formula, read and called. A range is a list of rows."""
import ast
import re


class Stated(Exception):
    """The case tests a rule or a wording, so its expected value is written down and not calculated."""


def evaluate(formula, functions, ranges):
    # Excel's notation is Python's, but for array constants and skipped arguments.
    text = re.sub(r"\{(.*?)\}", lambda found: "[[" + found[1].replace(";", "],[") + "]]", formula[1:])
    text = re.sub(r",(?=[,)])", ",None", text)
    names = dict(ranges, TRUE=True, FALSE=False)

    def value(node):
        if isinstance(node, ast.Call):
            return functions[node.func.attr](*map(value, node.args))
        return names[node.id] if isinstance(node, ast.Name) else ast.literal_eval(node)

    return value(ast.parse(text, mode="eval").body)


def flat(cells):
    return [cell for row in cells for cell in row] if isinstance(cells, list) else [cells]


def each(names, pick):
    """One name gives one value, and a range of names a range of values."""
    return [[pick(name) for name in row] for row in names] if isinstance(names, list) else pick(names)
