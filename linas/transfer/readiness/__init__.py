"""Step 5: one estimate for each phrase of whether it may be said. The result is the frozen draft."""

from types import MappingProxyType

from linas.lexicon.lexicon import Lexicon
from linas.transfer.draft import READY, Draft, Wariness
from linas.transfer.products import Heard, Phrasing, Structure
from linas.transfer.readiness.doubts import doubts_in
from linas.transfer.readiness.estimates import Estimates
from linas.transfer.readiness.late_modifiers import with_late_modifiers
from linas.transfer.readiness.opening import find_opening

_UNMARKED_END = 0.25  # how often a writer who uses capitals leaves out the final mark


def estimate_readiness(
    lexicon: Lexicon, heard: Heard, structure: Structure, phrasing: Phrasing, wariness: Wariness
) -> Draft:
    analysis, opening = heard.analysis, find_opening(lexicon, heard, structure)
    sentence_ends = min(analysis.outlook.sentence_ends, _UNMARKED_END if heard.is_written else 1)
    if analysis.is_final:
        readiness = {phrase: READY for top in phrasing.tops for phrase in top.walk()}
    else:
        doubts = doubts_in(lexicon, heard, structure)
        first = min(doubt for doubt in doubts if wariness > Wariness.NONE or not doubt.is_slight)
        readiness = Estimates(lexicon, heard, phrasing, structure.attached, first, opening, wariness).of
        if wariness == Wariness.USUAL:
            readiness = with_late_modifiers(readiness, phrasing.nodes, sentence_ends)
    return Draft(
        tops=phrasing.tops,
        heard=len(heard.tokens),
        is_final=analysis.is_final,
        opening=opening,
        sentence_ends=sentence_ends,
        readiness=MappingProxyType(readiness),
        terms=structure.terms,
        is_written=heard.is_written,
    )
