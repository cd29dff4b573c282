"""LINAS as a SimulEval text-to-text agent. docs/evaluation.md has the command."""

import argparse

from simuleval.agents import TextToTextAgent
from simuleval.agents.actions import Action, ReadAction, WriteAction

from linas.cli.options import add_interpreter, interpreter_settings
from linas.events import Say
from linas.interpreter import Interpreter


class LinasAgent(TextToTextAgent):  # type: ignore[misc]
    def __init__(self, args: argparse.Namespace) -> None:
        self._interpreter = Interpreter(args.strategy, **interpreter_settings(args))
        self._fed = 0
        super().__init__(args)

    @staticmethod
    def add_args(parser: argparse.ArgumentParser) -> None:
        add_interpreter(parser, may_be_own=True)

    def reset(self) -> None:
        super().reset()
        if self._fed:  # a sentence was abandoned
            self._interpreter.end()
        self._fed = 0

    def policy(self) -> Action:
        source, is_finished = self.states.source, self.states.source_finished
        events = [event for word in source[self._fed :] for event in self._interpreter.feed(word)]
        self._fed = len(source)
        if is_finished:
            events += self._interpreter.end()
            self._fed = 0
        text = "".join(event.text for event in events if isinstance(event, Say))
        return WriteAction(text, finished=is_finished) if text or is_finished else ReadAction()
