"""One speaker's connection: words or audio in, events out."""

import asyncio
import re
from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

from linas.english.tokens import split_word
from linas.errors import LinasError
from linas.events import End, Event, Read
from linas.generation.strategies import STRATEGIES
from linas.interpreter import STYLES, Interpreter
from linas.server.channels import Channels
from linas.server.engine import Engine, check_choices
from linas.server.limits import Allowance, Code, Limits, Refusal, Seats
from linas.server.lines import Captioner, Lines
from linas.server.link import Link
from linas.server.listener import Listener
from linas.server.messages import Message, parse


@dataclass(frozen=True, slots=True)
class Services:
    """What all sessions share."""

    engine: Engine
    limits: Limits
    channels: Channels
    lines: Lines
    audio_seats: Seats
    speech_model: Path | None


class Session:
    _interpreter: Interpreter

    def __init__(self, services: Services, link: Link) -> None:
        self._services, self._link = services, link
        self._engine, self._limits = services.engine, services.limits
        self._strategy, self._style = self._engine.strategy, self._engine.style
        self._words = Allowance(self._limits.words_per_second, self._limits.word_burst)
        self._captioner = Captioner(services.lines)
        self._channel: str | None = None
        self._listener: Listener | None = None
        self._lines_ended, self._is_line_begun = 0, False

    async def run(self, query: Mapping[str, str]) -> None:
        try:
            await self._choose(query.get("strategy"), query.get("style"))
        except LinasError as error:
            raise Refusal(Code.BAD_REQUEST, str(error)) from error
        with ExitStack() as stack:
            if "channel" in query:
                speaking = self._services.channels.speaking(query["channel"], self._link)
                self._channel = stack.enter_context(speaking)
            choices = {"strategies": list(STRATEGIES), "styles": list(STYLES)}
            chosen = {"strategy": self._strategy, "style": self._style, "channel": self._channel}
            self._link.post({"event": "ready", **chosen, **choices})
            try:
                while True:
                    await self._answer(await self._next_frame())
            finally:
                await self._finish()  # the caption pages still get the rest of the sentence

    async def _next_frame(self) -> str | bytes:
        while True:
            try:
                async with asyncio.timeout(self._limits.audio_idle_seconds if self._listener else None):
                    return await self._link.receive()
            except TimeoutError:
                await self._finish()  # someone else may need the recogniser

    async def _answer(self, frame: str | bytes) -> None:
        message = None
        try:
            message = parse(frame)
            await self._obey(message)
        except LinasError as error:
            self._report(str(error))
        if message and message.id is not None:
            self._link.post({"event": "done", "id": message.id})
        await asyncio.sleep(0)  # a backlog of messages that need no waiting must not hold the event loop

    async def _obey(self, message: Message) -> None:
        match message.type:
            case "words":
                await self._read(message.text)
            case "audio":
                listener = self._listener or await self._listen(message.rate)
                await self._emit(await listener.hear(message.pcm))
            case "end":
                await self._end()
            case "listen":
                await self._listen(message.rate)
            case "stop":
                await self._finish()
            case "settings":
                await self._choose(message.strategy, message.style)

    async def _choose(self, strategy: str | None, style: str | None) -> None:
        strategy, style = strategy or self._strategy, style or self._style
        check_choices(strategy, style)
        rate = self._listener.rate if self._listener else None
        await self._finish()
        self._interpreter = await self._engine.interpreter(strategy, style, self._lines_ended)
        self._strategy, self._style = strategy, style
        if rate:
            await self._listen(rate)

    async def _read(self, text: str) -> None:
        if self._listener and text:
            raise LinasError("words cannot be mixed with audio; send 'stop' first")
        limits = self._limits
        for match in re.finditer(r"\S+|\n", text):
            word = match[0]
            tokens = len(split_word(word[: limits.word_characters]))
            await asyncio.sleep(self._words.spend(min(max(tokens, 1), limits.word_tokens)))
            self._link.check_open()
            if word == "\n":
                await self._end()
            elif len(word) > limits.word_characters or tokens > limits.word_tokens:
                size = f"{limits.word_characters} characters or {limits.word_tokens} parts"
                self._report(f"skipped a word of more than {size}: {word[:20]}...")
            else:
                self._is_line_begun = True
                await self._emit(await self._engine.run(self._interpreter.feed, word))

    async def _listen(self, rate: int) -> Listener:
        await self._finish()
        self._listener = Listener(self._services.audio_seats, rate)
        await self._listener.open(self._interpreter, self._services.speech_model)
        return self._listener

    async def _end(self) -> None:
        listener = self._listener
        await self._emit(await (listener.end() if listener else self._engine.run(self._interpreter.end)))

    async def _finish(self) -> None:
        """Ends the utterance, if there is one, and lets go of the recogniser."""
        try:
            if self._listener or self._is_line_begun:
                await self._end()
        finally:
            listener, self._listener = self._listener, None
            if listener:
                await listener.close()

    async def _emit(self, events: list[Event]) -> None:
        for event in events:
            self._link.post(event.to_dict())
            self._is_line_begun = not isinstance(event, End)
            if isinstance(event, End):
                self._lines_ended = event.line
        if self._channel and not all(isinstance(event, Read) for event in events):
            for caption in await self._engine.run(self._captioner.take, events):
                self._services.channels.publish(self._channel, caption)

    def _report(self, problem: str) -> None:
        self._link.post({"event": "error", "message": problem})
