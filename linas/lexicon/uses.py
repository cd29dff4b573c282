"""What a function word can do, as far as the transfer's rules ask. The `uses` section gives the words."""

from enum import StrEnum


class Use(StrEnum):
    AGE = "age"  # children aged five
    AGENT = "agent"  # written by Tom
    CHOICE = "choice"  # tea or coffee
    COMPARISON = "comparison"  # taller than me
    CONTRAST = "contrast"  # not tea but coffee; any airline but Delta
    DAY = "day"  # on Monday
    DEADLINE = "deadline"  # by Friday
    EQUALITY = "equality"  # as tall as me
    FIRST_DENIAL = "first denial"  # neither
    FOCUS = "focus"  # only speaks French
    GOAL = "goal"  # Reno to Tulsa
    LESSENING = "lessening"  # the less you eat
    MORE = "more"  # the more you earn
    PLACE = "place"  # took in Rome
    PROHIBITION = "prohibition"  # no running or diving
    PROPORTION = "proportion"  # the sooner you book, the cheaper it is
    QUESTION = "question"  # and whether it has a pool
    RESULT = "result"  # so tired that he slept
    SECOND_DENIAL = "second denial"  # nor
    WHOLE = "whole"  # two of the rooms


# Lexicons written for version 0.1.0 give these as lists.
FORMER_LISTS = {
    "after a starting point": Use.GOAL,
    "close a negative pair": Use.SECOND_DENIAL,
    "compare in pairs": Use.EQUALITY,
    "comparers": Use.COMPARISON,
    "mark a contrast": Use.CONTRAST,
    "mark a whole": Use.WHOLE,
    "mark an agent": Use.AGENT,
    "may mark an exception": Use.CONTRAST,
    "mostly name a place": Use.PLACE,
    "offer a choice": Use.CHOICE,
    "open a negative pair": Use.FIRST_DENIAL,
    "open a result": Use.RESULT,
    "pass on a negation": Use.WHOLE,
    "say when": Use.DAY,
    "set a deadline": Use.DEADLINE,
    "single out the object": Use.FOCUS,
}
