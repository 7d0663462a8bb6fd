"""A YAML file that remembers its lines, so that a mistake can be pointed at."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import yaml

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.resources import CONFIG_DIR, SCHEMA_DIR
from maxsat_bench.text import read_text, suggest

if TYPE_CHECKING:
    from jsonschema import ValidationError

Key = str | int

_TYPE_NAMES = {
    "array": "a list",
    "object": "a mapping of keys to values",
    "string": "text",
    "integer": "a whole number",
    "number": "a number",
    "boolean": "true or false",
}


class Document:
    def __init__(self, path: Path, text: str | None = None) -> None:
        self.path = path
        text = text or read_text(path)
        try:
            self._root = yaml.compose(text, yaml.SafeLoader)
            self.data: Any = yaml.safe_load(text)
        except (yaml.YAMLError, ValueError, RecursionError) as error:
            raise self._syntax_error(error, text) from None
        if self.data is None:
            raise InputError(f"{path}:1: the file is empty")
        self._refuse_repeated_keys(self._root, set())

    def place(self, *keys: Key) -> str:
        """`FILE:LINE` of the entry under the keys, or of the nearest entry above it."""
        return f"{self.path}:{self._find(keys)[1] + 1}"

    def spelling(self, *keys: Key) -> str:
        """A value as it was typed: YAML would make 8 of `010`, and False of `no`."""
        return str(self._find(keys)[0].value)

    def parsed(self, parsers: Mapping[str, Callable[[str], Any]], *section: str) -> dict[str, Any]:
        """Those of the keys that the section has, each read from its spelling."""
        present, values = self.data, {}
        for name in section:
            present = present[name] if isinstance(present.get(name), dict) else {}
        for key in filter(present.__contains__, parsers):
            with at(self.place(*section, key)):
                values[key] = parsers[key](self.spelling(*section, key))
        return values

    def validate(self, schema: str | dict[str, Any]) -> None:
        """Check the data against a schema, or the one in the file of that name."""
        from jsonschema import Draft202012Validator  # Most steps of the workflow never need it.

        if isinstance(schema, str):
            schema = yaml.safe_load(read_text(SCHEMA_DIR / schema))
        validator = Draft202012Validator(schema)
        # A misspelt key is also a missing one, and the misspelling is the better thing to report.
        errors = sorted(validator.iter_errors(self.data), key=lambda e: e.validator == "required")
        if errors:
            keys, cause = _explain(errors[0])
            raise InputError(f"{self.place(*keys)}: {cause}")

    def _find(self, keys: Sequence[Key]) -> tuple[Any, int]:
        node, line = self._root, self._root.start_mark.line
        for key in keys:
            if isinstance(node, yaml.SequenceNode) and isinstance(key, int):
                node = node.value[key]
                line = node.start_mark.line
            elif isinstance(node, yaml.MappingNode):
                for name, value in _entries(node):
                    if name.value == str(key):
                        node, line = value, name.start_mark.line
                        break
        return node, line

    def _refuse_repeated_keys(self, node: Any, visited: set[int]) -> None:
        if id(node) in visited or isinstance(node, yaml.ScalarNode):
            return
        visited.add(id(node))
        children = node.value
        if isinstance(node, yaml.MappingNode):
            names = set()
            for name, _ in node.value:
                if name.value in names:
                    line = name.start_mark.line + 1
                    raise InputError(f"{self.path}:{line}: '{name.value}' is given twice")
                names.add(name.value)
            children = [value for _, value in node.value]
        for child in children:
            self._refuse_repeated_keys(child, visited)

    def _syntax_error(self, error: Exception, text: str) -> InputError:
        mark = getattr(error, "problem_mark", None)
        line = mark.line if mark else text.count("\n", 0, getattr(error, "position", 0))
        cause = getattr(error, "problem", None) or str(error).partition("\n")[0]
        if "'\\t'" in cause:
            cause = "YAML does not allow a tab here; use spaces"
        elif "unhashable" in cause:
            cause = 'braces need quotes around them, as in "{instance}"'
        return InputError(f"{self.path}:{line + 1}: {cause}")


def referenced(folder: str, name: str) -> Document:
    """A packaged file by its name, or the user's by its absolute path."""
    return Document(
        Path(name) if Path(name).is_absolute() else CONFIG_DIR / folder / f"{name}.yaml"
    )


@contextmanager
def at(place: str) -> Iterator[None]:
    """Put the place in front of the message of a mistake."""
    try:
        yield
    except (InputError, ValueError) as error:
        kind = type(error) if isinstance(error, InputError) else InputError
        raise kind(f"{place}: {error}") from None


def _entries(mapping: Any) -> list[Any]:
    """The keys and values of a mapping node, and after them those that `<<` merges into it."""
    entries = list(mapping.value)
    for name, value in mapping.value:
        if name.value == "<<":
            for merged in value.value if isinstance(value, yaml.SequenceNode) else [value]:
                entries += _entries(merged)
    return entries


def _explain(error: "ValidationError") -> tuple[list[Key], str]:
    keys, value, rule = list(error.absolute_path), error.instance, error.validator_value
    names = [key for key in keys if isinstance(key, str)]
    subject = f"'{names[-1]}'" if names else "the file"
    if keys and isinstance(keys[-1], int):
        subject = f"each entry of {subject}"
    match error.validator:
        case "additionalProperties":
            known = error.schema.get("properties", {})
            unknown = next(key for key in value if key not in known)
            return [*keys, unknown], f"unknown key '{unknown}'; {suggest(unknown, known)}"
        case "required":
            return keys, f"'{next(key for key in rule if key not in value)}' is missing"
        case "enum":
            return keys, f"{subject} cannot be '{value}'; {suggest(value, rule)}"
        case "not":
            return keys, f"{subject} cannot be '{value}' here"
        case "type" if value is None:
            return keys, f"{subject} needs a value"
        case "type" if value == {"instance": None}:
            return keys, 'braces need quotes around them, as in "{instance}"'
        case "type":
            types = [rule] if isinstance(rule, str) else rule
            return keys, f"{subject} must be {' or '.join(_TYPE_NAMES.get(t, t) for t in types)}"
        case "uniqueItems":
            return keys, f"{subject} has an entry twice"
        case "minItems" | "minLength" if rule == 1:
            return keys, f"{subject} must not be empty"
    return keys, f"{subject}: {re.sub(r'^{.*} ', 'this ', error.message)}"
