"""The job's schema as plain data, from which both the page's form and the reference of keys are made."""

from collections.abc import Mapping
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from codecheck.engine.book import book
from codecheck.files import TEMPLATES, Data
from codecheck.job.fields import Many, Model, Takes
from codecheck.job.reader import Head
from codecheck.job.types import MEMBER_TYPES

Shape = dict[str, Any]


@cache
def glossary() -> Data:
    """What each key means: a first sentence that labels its field, then its hint."""
    return Data((TEMPLATES / "keys").glob("*.yaml"))


def model_name(model: type[Model]) -> str:
    return f"{model.__module__.rpartition('.')[2]}.{model.__name__}"


def entry_name(model: type[Model], key: str) -> str:
    """The glossary's entry for a key: the one of its model, of a model above it, or the general one."""
    own = (f"{model_name(parent)}.{key}" for parent in model.__mro__)
    return next((name for name in own if name in glossary()), key)


@cache
def schema() -> dict[str, Any]:
    """`models` holds each model's keys by its name; `head` and `members` name the models to start from."""
    models: dict[str, list[Shape]] = {}
    members = {name: _shape(model, [], models)["model"] for name, model in MEMBER_TYPES.items()}
    return {"head": _shape(Head, [], models)["model"], "members": members, "models": models}


def _shape(annotation: Any, notes: list[Any], models: dict[str, list[Shape]]) -> Shape:
    origin, parts = get_origin(annotation), [part for part in get_args(annotation) if part is not NoneType]
    if origin is Annotated:
        extras = [inner for note in parts[1:] for inner in getattr(note, "metadata", [note])]
        return _shape(parts[0], [*extras, *notes], models)
    reader: Mapping[str, Any] = {key: value for note in notes for key, value in _attributes(note).items()}
    if "takes" in reader:
        return _value(reader["takes"])
    if origin in (Union, UnionType) and len(parts) == 1 and "options" not in reader:
        return _shape(parts[0], notes, models)
    if origin in (Union, UnionType):
        return {"kind": "either", "options": [_shape(part, [], models) for part in reader.get("options", parts)]}
    if isinstance(annotation, type) and issubclass(annotation, Model):
        if (name := model_name(annotation)) not in models:
            models[name] = []
            models[name] += [_key(annotation, key, models) for key in annotation.model_fields]
        return {"kind": "keys", "model": name, "short": reader.get("short")}
    if origin in (tuple, list) and not any(type(note).__name__ == "PlainValidator" for note in notes):
        sizes = {
            key: getattr(note, f"{key}_length")
            for note in notes
            for key in ("min", "max")
            if hasattr(note, f"{key}_length")
        }
        return {"kind": "list", "item": _shape(parts[0], [], models), "lone": Many in notes, **sizes}
    return _value(Takes())


def _attributes(note: Any) -> Mapping[str, Any]:
    return getattr(getattr(note, "func", None), "__dict__", {})


def _value(takes: Takes) -> Shape:
    return {**vars(takes), "choices": list(takes.choices(book())) if takes.choices else []}


def _key(model: type[Model], name: str, models: dict[str, list[Shape]]) -> Shape:
    field = model.model_fields[name]
    key, shape = field.alias or name, _shape(field.annotation, list(field.metadata), models)
    plain = type(field.default) in (str, bool, int, float)
    default = f"{field.default:g}" if type(field.default) is float else str(field.default)
    return {
        "key": key,
        "entry": entry_name(model, key),
        "required": field.is_required(),
        "default": (default.lower() if isinstance(field.default, bool) else default) if plain else None,
        "shape": shape,
    }
