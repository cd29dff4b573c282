"""Reads YAML so that every scalar stays a word (`no`, `on`, `12:30`) and remembers its place."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from types import SimpleNamespace
from typing import Any, TypeVar

import yaml

from linas.errors import Origin, ResourceError
from linas.files.text import as_typed, read_text

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_T = TypeVar("_T")
MAX_DEPTH = 30


class Text(str):
    """A scalar of a YAML file."""

    __slots__ = ("_file", "_mark")
    _file: str
    _mark: Any

    @property
    def origin(self) -> Origin:
        return _origin(self._file, self._mark)


def _origin(file: str, mark: Any) -> Origin:
    return Origin(file, mark.line + 1, mark.column + 1)


def text_at(value: str, origin: Origin) -> Text:
    text = Text(value)
    text._file, text._mark = origin.file, SimpleNamespace(line=origin.line - 1, column=origin.column - 1)
    return text


def _mapping(items: list[Any], start: Origin) -> dict[Text, Any]:
    mapping: dict[Text, Any] = {}
    for key, value in zip(items[::2], items[1::2], strict=True):
        if not isinstance(key, Text):
            raise ResourceError(start, "a key must be text")
        if key in mapping:
            raise ResourceError(key.origin, f"'{key}' is given twice")
        mapping[key] = value
    return mapping


def _build(source: str, file: str) -> list[Any]:
    """The documents, straight from the parser's events: several times faster than composing nodes."""
    items: list[Any] = []
    outer: list[tuple[list[Any], Any]] = []
    for event in iter(_LOADER(source).get_event, None):
        kind = type(event)
        if kind is yaml.ScalarEvent:
            text = Text(event.value)
            text._file, text._mark = file, event.start_mark
            items.append(text)
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            if len(outer) == MAX_DEPTH:
                raise ResourceError(_origin(file, event.start_mark), f"nested more than {MAX_DEPTH} deep")
            outer.append((items, event.start_mark))
            items = []
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            inner, (items, mark) = items, outer.pop()
            items.append(inner if kind is yaml.SequenceEndEvent else _mapping(inner, _origin(file, mark)))
        elif kind is yaml.AliasEvent:
            raise ResourceError(_origin(file, event.start_mark), "aliases (*name) are not supported")
    return items


def read_yaml(path: Path) -> dict[Text, Any]:
    """The file's top-level mapping, as dicts, lists and `Text`."""
    return parse_yaml(as_typed(read_text(path)), str(path))


def parse_yaml(source: str, file: str) -> dict[Text, Any]:
    try:
        documents = [document for document in _build(source, file) if document]
    except yaml.MarkedYAMLError as error:
        raise ResourceError(_origin(file, error.problem_mark), f"bad YAML: {error.problem}") from error
    except yaml.YAMLError as error:
        raise ResourceError(Origin(file, 1), f"bad YAML: {str(error).splitlines()[0]}") from error
    if len(documents) > 1 or (documents and not isinstance(documents[0], dict)):
        raise ResourceError(Origin(file, 1), "expected one mapping, with lines such as 'key: value'")
    return documents[0] if documents else {}


def parse_row(source: str, origin: Origin) -> dict[Text, Any]:
    """A mapping written in one cell of a table."""

    def placed(value: Any) -> Any:
        if isinstance(value, dict):
            return {placed(key): placed(inner) for key, inner in value.items()}
        return [placed(item) for item in value] if isinstance(value, list) else text_at(value, origin)

    try:
        documents = _build(source, origin.file)
    except (yaml.YAMLError, ResourceError) as error:
        raise ResourceError(origin, f"bad YAML in '{source}'") from error
    return expect(placed(documents[0] if documents else {}), dict, text_at(source, origin))


def expect(value: object, wanted: type[_T], owner: Text) -> _T:
    if not isinstance(value, wanted):
        names: dict[type, str] = {dict: "lines such as 'key: value'", list: "a list", Text: "text"}
        raise ResourceError(owner.origin, f"expected {names[wanted]} under '{owner}'")
    return value


def keyed(section: object, name: str, keys: Sequence[str]) -> Iterator[tuple[Text, Any]]:
    """The items of a mapping that may have only these keys."""
    if not section:
        return
    if not isinstance(section, dict):
        while isinstance(section, list) and section:
            section = section[0]
        origin = section.origin if isinstance(section, Text) else Origin(name, 1)
        raise ResourceError(origin, f"expected lines such as 'key: value' under '{name}'")
    for key, value in section.items():
        if key not in keys:
            raise ResourceError(key.origin, f"unknown key '{key}' in '{name}'; expected {', '.join(keys)}")
        yield key, value


def texts(value: object, owner: Text) -> list[Text]:
    return [expect(item, Text, owner) for item in expect(value, list, owner)]
