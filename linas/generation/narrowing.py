"""What is left to say of a phrase that grew after it was said, and whose earlier words are still true."""

from dataclasses import replace

from linas.generation.bunsetsu import Voice
from linas.transfer.draft import Phrase


def narrowing(voice: Voice, said: Phrase, now: Phrase) -> Phrase | None:
    """After 月曜日, 月曜日の朝 needs no correction: 朝 alone continues it. So do a date and a year.

    After a city, its airport is named with a lead: ダラス行きで、空港はダラス・フォートワースです。
    """
    content, source = (tuple(i for i in own if i not in said.source) for own in (now.content, now.source))
    if not content or said.link.role != now.link.role or now.word == said.word:
        return None
    rest, of = replace(now, content=content, source=source, children=()), voice.fixed("of")
    is_compound = said.content[0] not in now.content  # "Reno airport" has no entry, so Reno describes it
    if now.timing.is_airport and (is_compound or now.word.startswith(said.word)):
        link = now.link._replace(alone="<word>", open=None, lead=voice.fixed("which airport"))
        return replace(rest, word=said.word + now.word if is_compound else now.word, link=link)
    if now.timing.is_city and said.word in now.word:  # ワシントン行きで、ワシントンDCです。
        return replace(rest, link=now.link._replace(alone="<word>", open=None, lead=""))
    if now.word.startswith(said.word + of):
        word = now.word.removeprefix(said.word + of)
    elif now.word.endswith((of + said.word, voice.fixed("year") + said.word)):
        word = now.word.removesuffix(said.word).removesuffix(of)
    else:
        return None
    is_plain = (now.link.alone or "<word>").startswith(("<word>", of))
    return replace(rest, word=word, link=now.link._replace(lead="")) if is_plain else None
