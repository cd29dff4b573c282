"""A noun's class, where the dictionary's field or the endings of both languages make it sure."""

import re

from training.general_lexicon.dictionary import Candidate

# The class, the Japanese ending, and the English ending.
_ENDINGS = (
    ("PERSON", "(者|[^個]人|員|師|士|医|官|婦|夫|民|長|手|家|女|主|生|工|兵|王|客|母|父|児|屋)$",
     "(er|or|ist|ian|man|ant|ent|ee|ess|person|girl|boy|wife)$"),
    ("PERSON", "(者|[^個]人|[^定満増動人]員|師|官|婦|医)$", "(?<!ion)(?<!ing)(?<!ity)(?<!ness)$"),
    ("PERSON", "(スト|マン|シャン)$", "([^l]ist|man|cian)$"),
    ("TOOL", "(器|機|計|具|刀)$", "(er|or|machine|tool|knife|scope|device)$"),
    ("TRANSPORT", "(車|船|艇|バス|トラック)$", "(car|train|ship|boat|bus|truck|vehicle|wagon|vessel)$"),
    ("PLACE", "(場|所|館|店|園|室|院|堂|港|駅|地帯|地区|屋)$",
     "(?<!ion)(?<!ing)(?<!ity)(?<!ness)(?<!point)$"),
    ("FOOD", "", "(^| )(sauce|soup|cake|cheese|bread|salad|juice|wine|tea|pie|meat|noodle|pudding)$"),
    ("ANIMAL", "", "(^| )(dog|cat|bird|whale|shark|snake|frog|monkey|bear|beetle|owl|deer|turtle)$"),
)  # fmt: skip


def noun_class(key: str, word: Candidate) -> str:
    for name, japanese, english in _ENDINGS:
        if re.search(japanese, word.ja) and re.search(english, key):
            return name
    return "FOOD" if "food, cooking" in word.tags and not key.endswith("ing") else ""
