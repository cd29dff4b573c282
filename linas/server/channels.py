"""Channels carry one speaker's captions to any number of caption pages."""

import itertools
import re
import secrets
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from linas.server.limits import Code, Refusal
from linas.server.link import Link

FIRST_CHANNEL = "1"
ANY_CHANNEL = "auto"
_REMEMBERED = 50  # captions: more than a page shows


@dataclass(slots=True)
class _Channel:
    speaker: Link | None = None
    viewers: set[Link] = field(default_factory=set)
    recent: deque[dict[str, Any]] = field(default_factory=lambda: deque(maxlen=_REMEMBERED))


class Channels:
    """A channel lasts while anyone is connected to it, so either page can reload."""

    def __init__(self) -> None:
        self._channels: dict[str, _Channel] = {}
        # A page that outlives the server must not take the next server's captions for ones it has shown.
        run = secrets.token_hex(4)
        self._ids = (f"{run}-{number}" for number in itertools.count(1))

    @contextmanager
    def speaking(self, name: str, link: Link) -> Iterator[str]:
        """Gives the channel's name. The newer speaker wins: the older is often the same page, cut off."""
        if name == ANY_CHANNEL:
            taken = {name for name, channel in self._channels.items() if channel.speaker}
            name = next(name for name in map(str, itertools.count(1)) if name not in taken)
        channel = self._open(name)
        if channel.speaker:
            channel.speaker.close(Code.REPLACED, "another speaker has taken this channel")
        channel.speaker = link
        try:
            yield name
        finally:
            if channel.speaker is link:
                channel.speaker = None
                self._forget_if_unused(name)

    @contextmanager
    def viewing(self, name: str, link: Link, width: int) -> Iterator[None]:
        channel = self._open(name)
        channel.viewers.add(link)
        link.post({"event": "ready", "channel": name, "width": width})
        for caption in channel.recent:
            link.post(caption)
        try:
            yield
        finally:
            channel.viewers.remove(link)
            self._forget_if_unused(name)

    def publish(self, name: str, caption: dict[str, Any]) -> None:
        if channel := self._channels.get(name):
            message = {"event": "caption", "id": next(self._ids), **caption}
            channel.recent.append(message)
            for viewer in channel.viewers:
                viewer.post(message)

    def _open(self, name: str) -> _Channel:
        if name == ANY_CHANNEL or not re.fullmatch(r"[A-Za-z0-9_-]{1,64}", name):
            raise Refusal(Code.BAD_REQUEST, "a channel's name is 1 to 64 letters, digits, - or _")
        return self._channels.setdefault(name, _Channel())

    def _forget_if_unused(self, name: str) -> None:
        channel = self._channels[name]
        if not (channel.speaker or channel.viewers):
            del self._channels[name]
