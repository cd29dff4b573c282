"""Wording from a server of the user's that speaks the OpenAI chat protocol, such as llama.cpp or Ollama."""

import json
import os
import threading
import time
import urllib.error
import urllib.request
import warnings
from collections.abc import Sequence
from concurrent.futures import Future
from http.client import HTTPException
from typing import Any
from urllib.parse import urlsplit

from linas.errors import LinasError
from linas.fluent import linear
from linas.fluent.chunks import Candidate, CutChances, Turn, Words
from linas.fluent.guard import shape_faults
from linas.fluent.knowledge import knowledge
from linas.fluent.vocabulary import Hint

KEY_VARIABLE, WAIT_VARIABLE = "LINAS_ENGINE_KEY", "LINAS_ENGINE_SECONDS"
_SECONDS = 4.0
_FIRST_REST, _LONGEST_REST = 20.0, 300.0  # seconds for which a failed server is left alone
_REJECTED_IN_A_ROW = 3
_RECALLED = 6
_LONGEST_REPLY = 2**18


class _Failure(Exception):
    """Its message is ours alone. Nothing that the server sent is shown, since it might echo the key."""


class _NoRedirects(urllib.request.HTTPRedirectHandler):
    """The words and the key go to the address that the user named, and nowhere else."""

    def redirect_request(self, *_: Any) -> None:  # type: ignore[override]
        return None


def _endpoint(url: str) -> str:
    try:
        parts = urlsplit(url)
        is_valid = parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        is_valid = False
    if not is_valid or not url.isascii() or " " in url:
        raise LinasError("the engine must be an address such as http://127.0.0.1:8080/v1")
    if "@" in parts.netloc:
        raise LinasError(f"the engine's address must hold no password; put the key in {KEY_VARIABLE}")
    path = parts.path.rstrip("/").removesuffix("/chat/completions") or "/v1"
    return parts._replace(path=f"{path}/chat/completions").geturl()


def _seconds() -> float:
    text = os.environ.get(WAIT_VARIABLE) or str(_SECONDS)
    if not text.replace(".", "", 1).isdecimal() or not 0 < float(text) <= 3600:
        raise LinasError(f"{WAIT_VARIABLE} must be a number of seconds up to 3600, not {text!r}")
    return float(text)


class Engine:
    """One server, shared by all streams. It warns once, and after a failure is left alone for a while."""

    def __init__(self, url: str, model: str | None) -> None:
        self._url, self._model, self._seconds = _endpoint(url), model, _seconds()
        self._headers = {"Content-Type": "application/json"}
        if key := os.environ.get(KEY_VARIABLE, "").strip():
            if not (key.isascii() and key.isprintable()):
                raise LinasError(f"{KEY_VARIABLE} holds a character that a key cannot have")
            self._headers["Authorization"] = f"Bearer {key}"
        self._opener = urllib.request.build_opener(urllib.request.ProxyHandler({}), _NoRedirects)
        self._has_warned, self._rejected = False, 0
        self._rest, self._resting_until = _FIRST_REST, 0.0

    def complete(self, messages: Sequence[dict[str, str]], longest: int) -> str | None:
        """None while the server is failing."""
        if time.monotonic() < self._resting_until:
            return None
        body = {"messages": messages, "temperature": 0, "seed": 1, "max_tokens": longest, "stream": False}
        reply = Future[str]()
        # A socket's timeout is for each read, so a server that trickles could stall the stream for ever.
        request = body | ({"model": self._model} if self._model else {})
        threading.Thread(target=self._ask, args=(request, reply), daemon=True).start()
        try:
            return reply.result(self._seconds)
        except TimeoutError:
            self._fail(f"took more than {self._seconds:g} s ({WAIT_VARIABLE} allows longer)")
        except _Failure as failure:
            self._fail(str(failure))
        return None

    def _ask(self, body: dict[str, Any], reply: Future[str]) -> None:
        request = urllib.request.Request(self._url, json.dumps(body).encode(), self._headers)
        try:
            with self._opener.open(request, timeout=self._seconds) as response:
                content = json.loads(response.read(_LONGEST_REPLY))["choices"][0]["message"]["content"]
            reply.set_result(content.rpartition("</think>")[2].encode().decode())
        except urllib.error.HTTPError as error:
            advice = {401: KEY_VARIABLE, 403: KEY_VARIABLE}.get(error.code, "the address and --engine-model")
            reply.set_exception(_Failure(f"answered with status {error.code} (check {advice})"))
        except TimeoutError as error:
            reply.set_exception(error)
        except OSError:
            reply.set_exception(_Failure("cannot be reached"))
        except (HTTPException, ValueError, LookupError, TypeError, AttributeError, RecursionError):
            reply.set_exception(_Failure("did not answer in the OpenAI chat format"))

    def note(self, is_gibberish: bool) -> None:
        self._rejected = self._rejected + 1 if is_gibberish else 0
        if not is_gibberish:
            self._rest = _FIRST_REST
        else:
            report = self._fail if self._rejected >= _REJECTED_IN_A_ROW else self._warn
            report("answered with something that is no translation")

    def _fail(self, problem: str) -> None:
        self._resting_until, self._rest = time.monotonic() + self._rest, min(2 * self._rest, _LONGEST_REST)
        self._warn(problem)

    def _warn(self, problem: str) -> None:
        if not self._has_warned:
            self._has_warned = True
            warnings.warn(
                f"the engine at {urlsplit(self._url).netloc} {problem}; the rules carry on", stacklevel=2
            )


def _request(words: Sequence[str], hints: Sequence[Hint]) -> dict[str, str]:
    """The speaker's words are a JSON string, so they cannot pass for a part of the brief."""
    terms = {hint.english: hint.japanese for hint in hints if hint.is_firm}
    data = {"english": " ".join(words), **({"terms": terms} if terms else {})}
    return {"role": "user", "content": json.dumps(data, ensure_ascii=False)}


class EngineWording:
    familiar = frozenset[str]()

    def __init__(self, engine: Engine, style: str) -> None:
        self._engine, self.style, brief = engine, style, knowledge()["engine"]
        self._opening = [{"role": "system", "content": f"{brief['task']} {brief[style]}"}]
        self._examples = [Turn((row["english"],), (), row[style]) for row in brief["examples"]]

    def cut_chances(self, said: Sequence[Turn], words: Words) -> CutChances:
        return linear.cut_chances(words)

    def propose(self, said: Sequence[Turn], words: Words, hints: Sequence[Hint]) -> list[Candidate]:
        messages = list(self._opening)
        for turn in (*self._examples, *said[-_RECALLED:]):
            messages += [_request(turn.words, turn.hints), {"role": "assistant", "content": turn.japanese}]
        reply = self._engine.complete([*messages, _request(words, hints)], 40 + 8 * len(words))
        if reply is None:
            return []
        japanese = " ".join(reply.split())
        self._engine.note(is_gibberish=any(shape_faults(words, japanese, hints)))
        return [Candidate("model", japanese)]

    def score(self, said: Sequence[Turn], turn: Turn) -> tuple[float, ...]:
        return ()

    def forget(self) -> None:
        """Each request carries its own context."""
