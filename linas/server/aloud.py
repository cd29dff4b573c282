"""Speaks Japanese for a speaker's page whose browser has no Japanese voice of its own."""

import asyncio
import io
import wave
from concurrent.futures import ThreadPoolExecutor
from functools import cache

from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Route

from linas.errors import LinasError
from linas.server.pages import HEADERS
from linas.speech.voice import LONGEST_TEXT, VOICE_RATE, Voice, as_pcm, speed_after

_LONGEST = 5 * LONGEST_TEXT
_voice = cache(Voice)


def _wav(text: str, wait: float) -> bytes:
    """Empty if there is nothing to pronounce."""
    parts = (text[start : start + LONGEST_TEXT] for start in range(0, len(text), LONGEST_TEXT))
    sound, data = (
        b"".join(as_pcm(_voice().synthesise(part, speed_after(wait))) for part in parts),
        io.BytesIO(),
    )
    with wave.open(data, "wb") as file:
        file.setparams((1, 2, VOICE_RATE, 0, "NONE", ""))
        file.writeframes(sound)
    return data.getvalue() if sound else b""


def voice_route() -> Route:
    thread = ThreadPoolExecutor(1, "voice")

    async def speak(request: Request) -> Response:
        text, wait = request.query_params.get("text", ""), request.query_params.get("wait", "0")
        if len(text) > _LONGEST or "\0" in text or not (wait.isdecimal() and len(wait) < 6):
            problem = f"Give a text of at most {_LONGEST} characters, and its wait in whole seconds.\n"
            return PlainTextResponse(problem, 400, HEADERS)
        try:
            sound = await asyncio.get_running_loop().run_in_executor(thread, _wav, text, int(wait))
        except LinasError as error:
            return PlainTextResponse(f"{error}\n", 501, HEADERS)
        return Response(sound, 200 if sound else 204, HEADERS, "audio/wav")

    return Route("/voice.wav", speak, methods=["POST"])
