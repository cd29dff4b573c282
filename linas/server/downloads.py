"""A channel's transcript as a file: text, SRT or WebVTT."""

import asyncio
import time
from collections.abc import Sequence
from dataclasses import dataclass

from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Route

from linas.captions.chunks import best_breaker
from linas.captions.cues import SubtitleWriter
from linas.events import End, Say
from linas.server.channels import FIRST_CHANNEL, Channels
from linas.server.pages import HEADERS
from linas.timed_words import TimedRead, Word

_TYPES = {"txt": "text/plain", "srt": "application/x-subrip", "vtt": "text/vtt"}
_LINGER = 1.0  # seconds that a subtitle stays after its speech
_DOUBT = " ※訳が不確かです"


@dataclass(frozen=True, slots=True)
class _Pair:
    """A copy of a sentence, which another thread can read while the talk goes on."""

    words: dict[int, Word]
    says: list[Say]


def _as_text(pairs: Sequence[_Pair]) -> str:
    blocks = []
    for pair in pairs:
        words = list(pair.words.values())
        minutes, seconds = divmod(int(words[0].start), 60)
        heading = f"{minutes // 60}:{minutes % 60:02}:{seconds:02}" + _DOUBT * any(s.doubt for s in pair.says)
        english, japanese = " ".join(word.text for word in words), "".join(say.text for say in pair.says)
        blocks.append(f"{heading}\n{english}\n{japanese}\n")
    return "\n".join(blocks)


def _as_subtitles(pairs: Sequence[_Pair], kind: str, width: int, has_english: bool) -> str:
    writer, written = SubtitleWriter(kind, width, has_english, _LINGER, best_breaker(width)), []
    for pair in pairs:
        reads = [TimedRead(0, t, word.text, None, (word.start, word.stop)) for t, word in pair.words.items()]
        written.append(writer.feed([*reads, *pair.says, End(0, 0)]))
    return "".join(written) + writer.end()


def download_routes(channels: Channels, width: int) -> list[Route]:
    async def download(request: Request) -> Response:
        kind, query = request.scope["path"].rpartition(".")[2], request.query_params
        channel = channels.find(query.get("channel", FIRST_CHANNEL))
        if not channel:
            return PlainTextResponse("Nothing has been said on this channel.\n", 404, HEADERS)
        pairs = [
            _Pair({t: heard.word for t, heard in sentence.words.items()}, sentence.standing)
            for sentence in channel.transcript.sentences
            if sentence.words
        ]
        if kind == "txt":
            text = _as_text(pairs)
        else:
            text = await asyncio.to_thread(_as_subtitles, pairs, kind, width, query.get("english") == "1")
        name = f"talk-{time.strftime('%Y%m%d-%H%M')}.{kind}"
        headers = {**HEADERS, "Content-Disposition": f'attachment; filename="{name}"'}
        return Response(text, headers=headers, media_type=f"{_TYPES[kind]}; charset=utf-8")

    return [Route(f"/transcript.{kind}", download, methods=["GET"]) for kind in _TYPES]
