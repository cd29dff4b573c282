"""Channels carry one speaker's talk to any number of caption pages and readers."""

import asyncio
import itertools
import re
import secrets
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from linas.server.limits import Code, Limits, Refusal
from linas.server.link import Link, as_json
from linas.server.transcript import Transcript

FIRST_CHANNEL = "1"
ANY_CHANNEL = "auto"
_REMEMBERED = 50  # captions: more than a page shows
_BATCH = 200  # sentences in a message
_LEAST_INTERVAL = 0.04  # seconds between updates, so that a pasted text is not sent word by word to a hall


class Channel:
    """`viewers` get captions, and `followers` the transcript. The speaker's page is a follower too."""

    def __init__(self, name: str, limits: Limits) -> None:
        self.name, self._limits = name, limits
        self.speaker: Link | None = None
        self.viewers: set[Link] = set()
        self.followers: set[Link] = set()
        self.recent: deque[str] = deque(maxlen=_REMEMBERED)
        self.transcript = Transcript(limits.transcript_words)
        # A page that outlives the server must not take the next server's captions for ones it has shown.
        self._ids = (f"{run}-{number}" for run in [secrets.token_hex(4)] for number in itertools.count(1))
        self._sent, self._is_resting = self.transcript.cursor, False

    def caption(self, caption: dict[str, Any]) -> None:
        self.recent.append(message := as_json({"event": "caption", "id": next(self._ids), **caption}))
        for viewer in self.viewers:
            viewer.post(message)

    def update(self) -> None:
        """Sends what has changed in the transcript: at once, unless that has just been done."""
        if self._is_resting or self._sent == self.transcript.cursor:
            return
        messages, self._sent = self.changes(self._sent), self.transcript.cursor
        for follower, message in itertools.product(self.followers, messages):
            follower.post(message)
        self._is_resting = True
        asyncio.get_running_loop().call_later(_LEAST_INTERVAL, self._wake)

    def changes(self, cursor: str) -> list[str]:
        """Only the last message moves the cursor on, so a page that is cut off among them misses nothing."""
        sentences = [sentence.to_dict() for sentence in self.transcript.since(cursor)]
        return [
            as_json(
                {
                    "event": "sentences",
                    "talk": self.transcript.name,
                    "cursor": self.transcript.cursor if start + _BATCH >= len(sentences) else cursor[:64],
                    "sentences": sentences[start : start + _BATCH],
                }
            )
            for start in range(0, len(sentences), _BATCH)
        ]

    def clear(self) -> None:
        self.transcript = Transcript(self._limits.transcript_words)
        self._sent = self.transcript.cursor
        self.recent.clear()
        for follower in self.followers:
            follower.post({"event": "cleared"})

    def status(self) -> dict[str, Any]:
        readers = len(self.followers - {self.speaker})
        return {"event": "status", "speaker": self.speaker is not None, "readers": readers}

    def _wake(self) -> None:
        self._is_resting = False
        self.update()


class Channels:
    """A transcript outlasts its pages, so that they can reload, and it can still be saved."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._channels: dict[str, Channel] = {}  # the longest unused first

    def find(self, name: str) -> Channel | None:
        return self._channels.get(name)

    @contextmanager
    def speaking(self, name: str, link: Link) -> Iterator[Channel]:
        """The newer speaker wins: the older is often the same page, cut off."""
        if name == ANY_CHANNEL:
            taken = {name for name, channel in self._channels.items() if channel.speaker}
            name = next(name for name in map(str, itertools.count(1)) if name not in taken)
        channel = self._open(name)
        if channel.speaker:
            channel.speaker.close(Code.REPLACED, "another speaker has taken this channel")
        self._seat(channel, link)
        try:
            yield channel
        finally:
            if channel.speaker is link:
                self._seat(channel, None)
                self._leave(channel)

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
            self._leave(channel)

    @contextmanager
    def following(self, name: str, link: Link, cursor: str) -> Iterator[Channel]:
        """Sends what has changed since `cursor`, then the status, then every change."""
        channel = self._open(name)
        channel.followers.add(link)
        for message in channel.changes(cursor):
            link.post(message)
        for told in {link, channel.speaker or link} & channel.followers:
            told.post(channel.status())
        try:
            yield channel
        finally:
            channel.followers.remove(link)
            if channel.speaker and channel.speaker in channel.followers:
                channel.speaker.post(channel.status())
            self._leave(channel)

    def _seat(self, channel: Channel, speaker: Link | None) -> None:
        channel.speaker = speaker
        status = as_json(channel.status())
        for follower in channel.followers:
            follower.post(status)

    def _open(self, name: str) -> Channel:
        if name == ANY_CHANNEL or not re.fullmatch(r"[A-Za-z0-9_-]{1,64}", name):
            raise Refusal(Code.BAD_REQUEST, "a channel's name is 1 to 64 letters, digits, - or _")
        if name not in self._channels:
            self._channels[name] = Channel(name, self._limits)
        return self._channels[name]

    def _leave(self, channel: Channel) -> None:
        if _is_in_use(channel) or self._channels.get(channel.name) is not channel:
            return
        channel.recent.clear()
        del self._channels[channel.name]
        if channel.transcript.sentences:
            self._channels[channel.name] = channel
        idle = [name for name, other in self._channels.items() if not _is_in_use(other)]
        for name in idle[: max(0, len(idle) - self._limits.idle_channels)]:
            del self._channels[name]


def _is_in_use(channel: Channel) -> bool:
    return bool(channel.speaker or channel.viewers or channel.followers)
