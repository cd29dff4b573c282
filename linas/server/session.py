"""One speaker's connection: words or audio in, events out."""

import asyncio
import re
from collections import deque
from collections.abc import AsyncIterator, Callable, Mapping
from contextlib import ExitStack, asynccontextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from linas.english.tokens import split_word
from linas.errors import LinasError
from linas.events import End, Event, Read
from linas.interpreter import STYLES, Interpreter
from linas.server.channels import Channel, Channels
from linas.server.engine import ANY_STRATEGY, Engine
from linas.server.limits import Allowance, Code, Limits, Refusal, Seats
from linas.server.lines import Captioner, Lines
from linas.server.link import Link
from linas.server.listener import Listener
from linas.server.messages import BadListen, Message, parse
from linas.server.recorder import Recorder

_Result = TypeVar("_Result")
_MOST_RETRACTED = 100  # words in a row; more than a sentence has


@dataclass(frozen=True, slots=True)
class Services:
    """What all sessions share."""

    engine: Engine
    limits: Limits
    channels: Channels
    lines: Lines
    audio_seats: Seats
    speech_model: Path | None
    key_of: Callable[[str], str]
    room: str | None


class Session:
    _interpreter: Interpreter

    def __init__(self, services: Services, link: Link) -> None:
        self._services, self._link = services, link
        self._engine, self._limits = services.engine, services.limits
        self._strategy, self._style = self._engine.strategy, self._engine.style
        self._words = Allowance(self._limits.words_per_second, self._limits.word_burst)
        self._captioner = Captioner(services.lines)
        self._channel: Channel | None = None
        self._recorder: Recorder | None = None
        self._listener: Listener | None = None
        self._lines_ended, self._is_line_begun = 0, False
        self._words_in_line = 0
        self._typed: deque[Read] = deque(maxlen=_MOST_RETRACTED)
        self._is_rate_unknown = False

    async def run(self, query: Mapping[str, str]) -> None:
        try:
            problem = await self._begin(query.get("strategy"), query.get("style"))
        except LinasError as error:
            raise Refusal(Code.BAD_REQUEST, str(error)) from error
        self._link.check_open()  # a page that left while a model loaded must not take its channel back
        services, channels = self._services, self._services.channels
        with ExitStack() as stack:
            ready: dict[str, object] = {"strategy": self._strategy, "style": self._style, "channel": None}
            if "channel" in query:
                self._channel = stack.enter_context(channels.speaking(query["channel"], self._link))
                self._recorder, name = Recorder(self._channel.transcript), self._channel.name
                ready |= {"channel": name, "key": services.key_of(name), "room": services.room}
            self._link.post(
                {"event": "ready", **ready, "strategies": self._engine.strategies, "styles": STYLES}
            )
            if problem:
                self._report(problem)
            if self._channel and "since" in query:
                stack.enter_context(channels.following(self._channel.name, self._link, query["since"]))
            try:
                while True:
                    await self._answer(await self._next_frame())
            finally:
                await self._finish()  # the caption pages still get the rest of the sentence

    async def _begin(self, strategy: str | None, style: str | None) -> str | None:
        """Gives the reason if the strategy that the server prefers could not be had."""
        try:
            await self._choose(self._engine.preferred if strategy == ANY_STRATEGY else strategy, style)
        except LinasError as error:
            if strategy != ANY_STRATEGY:
                raise
            await self._choose(None, style)
            return f"{error}; {self._strategy} is used instead"
        return None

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
            self._is_rate_unknown |= isinstance(error, BadListen)
            self._report(str(error))
        if message and message.id is not None:
            self._link.post({"event": "done", "id": message.id})
        await asyncio.sleep(0)  # a backlog of messages that need no waiting must not hold the event loop

    async def _obey(self, message: Message) -> None:
        match message.type:
            case "words":
                await self._read(message.text)
            case "audio" if not self._is_rate_unknown:  # at a guessed rate, any words would be invented
                listener = self._listener or await self._listen(message.rate)
                await self._emit(await listener.hear(message.pcm))
            case "end":
                await self._end()
            case "retract":
                await self._retract()
            case "clear":
                await self._clear()
            case "listen":
                self._is_rate_unknown = False
                await self._listen(message.rate)
            case "stop":
                self._is_rate_unknown = False
                await self._finish()
            case "settings":
                await self._choose(message.strategy, message.style)

    async def _choose(self, strategy: str | None, style: str | None) -> None:
        strategy, style = strategy or self._strategy, style or self._style
        self._engine.check(strategy, style)
        async with self._between_utterances():
            self._interpreter = await self._engine.interpreter(strategy, style, self._lines_ended)
            self._strategy, self._style = strategy, style

    async def _clear(self) -> None:
        async with self._between_utterances():
            if self._channel:
                self._channel.clear()
                self._recorder = Recorder(self._channel.transcript)

    @asynccontextmanager
    async def _between_utterances(self) -> AsyncIterator[None]:
        """Audio goes on afterwards, at the same rate."""
        rate = self._listener.rate if self._listener else None
        await self._finish()
        try:
            yield
        finally:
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
                events = await self._run(self._interpreter.feed, word)
                self._typed += (event for event in events if isinstance(event, Read))
                self._words_in_line = self._typed[-1].t
                await self._emit(events)

    async def _retract(self) -> None:
        reach = self._interpreter.retractable
        is_in_reach = bool(self._typed and reach and self._typed[-1].t >= reach[0])
        if not (is_in_reach or (self._typed and self._recorder)):
            raise LinasError("no word can be taken back: what came before is finished")
        read = self._typed.pop()
        self._link.post({**read.to_dict(), "event": "retracted"})
        if is_in_reach:
            await asyncio.sleep(self._words.spend(len(reach)))  # the sentence is parsed again
            await self._run(self._interpreter.retract, reach.count(read.t))  # a hesitation is not among them
            if self._recorder:
                self._recorder.retract([read.t])
            await self._emit([])
        elif self._recorder:
            await self._read_again(self._recorder.withdraw(read.t), read.line)

    async def _read_again(self, words: list[str], line: int) -> None:
        """An interpreter cannot unsay what it has finished with, so a new one hears the sentence."""
        self._interpreter = await self._engine.interpreter(self._strategy, self._style, line)
        await self._emit([End(line, self._words_in_line + 1)])
        await self._read(" ".join(words))

    async def _listen(self, rate: int) -> Listener:
        await self._finish()
        self._listener = Listener(self._services.audio_seats, rate)
        self._link.most_backlog = self._limits.audio_backlog_bytes
        if self._recorder:
            self._recorder.begin_audio()
        await self._listener.open(self._interpreter, self._services.speech_model)
        return self._listener

    async def _end(self) -> None:
        listener = self._listener
        await self._emit(await (listener.end() if listener else self._run(self._interpreter.end)))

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
                self._typed.clear()
        if self._channel and self._recorder:
            self._recorder.take(events)
            self._channel.update()
            if not all(isinstance(event, Read) for event in events):
                for caption in await self._run(self._captioner.take, events):
                    self._channel.caption(caption)

    async def _run(self, job: Callable[..., _Result], *arguments: object) -> _Result:
        return await self._engine.run(self._strategy, job, *arguments)

    def _report(self, problem: str) -> None:
        self._link.post({"event": "error", "message": problem})
