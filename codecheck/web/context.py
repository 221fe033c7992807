"""What every route uses: the request's language and body, and a store of recent things."""

import secrets
import threading
from collections import OrderedDict
from collections.abc import Callable
from typing import Generic, TypeVar

from flask import abort, request

from codecheck.errors import CodecheckError
from codecheck.web.requests import Request

_T = TypeVar("_T")


def lang() -> str:
    asked = request.args.get("lang")
    return asked if asked in ("ru", "en") else request.accept_languages.best_match(("ru", "en"), "ru")


def body() -> Request:
    if not request.is_json:  # no other site's form can send this type
        abort(415)
    return Request.model_validate_json(request.get_data())


class Recent(Generic[_T]):
    """The last few things, under names that another site cannot guess."""

    def __init__(self, size: int, dropped: Callable[[_T], None] = lambda _: None) -> None:
        self._size, self._dropped = size, dropped
        self._items: OrderedDict[str, _T] = OrderedDict()
        self._lock = threading.Lock()

    def add(self, item: _T) -> str:
        with self._lock:
            self._items[token := secrets.token_urlsafe(12)] = item
            if len(self._items) > self._size:
                self._dropped(self._items.popitem(last=False)[1])
        return token

    def __getitem__(self, token: str) -> _T:
        with self._lock:
            if token not in self._items:
                raise CodecheckError.of("page/expired")
            self._items.move_to_end(token)
            return self._items[token]
