"""What the steps find out about a word, beyond its place in the tree. Each is set by the step named."""

from enum import StrEnum, auto


class Feature(StrEnum):
    # words
    MAY_GO_ON = auto()  # it begins a longer entry or quantity
    ORIGIN = auto()  # a place without "from" at which a route starts: "Reno to Tulsa"
    MAY_BE_ORIGIN = auto()  # such a place, with nothing heard after it

    # structure
    ADDRESSED = auto()  # a name that is called
    ANNOUNCED = auto()  # its sentence follows a colon
    AWAITS_PAIR = auto()  # it has "neither"
    CHANGE_OF_STATE = auto()  # "got married"
    DENIED = auto()  # the first noun of "neither ... nor"
    DUMMY_SUBJECT = auto()  # its subject is "it", or is inside its pattern
    FOLLOWED = auto()  # another sentence or a result comes after it
    FRAGMENT = auto()  # one of several phrases that qualify something unsaid
    INFINITIVE = auto()
    INVERTED = auto()  # its verb precedes its subject
    MAY_BE_PAST = auto()  # a pattern whose verb is the same in the past
    NEGATED = auto()  # it has its own "not"
    OWNS_UNSAID = auto()  # "at my uncle's"
    PAST = auto()  # a pattern whose verb is in the past
    PLEASE = auto()
    QUESTION_MARK = auto()
    TAKES_MODIFIERS = auto()  # what follows its verb describes it: "show me flights on Monday"
    THERE = auto()  # "there is"

    # senses
    ASKS = auto()  # it is, or has, a question word
    EXCLUDED = auto()  # a noun that "not" leaves out: "any day, not Monday"
    RELATIVE = auto()  # a question word that only opens a relative clause
