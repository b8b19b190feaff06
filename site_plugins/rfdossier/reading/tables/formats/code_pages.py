"""Telling the East Asian code pages from Windows-1252 and from each other. Their files carry no mark."""

import codecs
import re
from typing import NamedTuple


class CodePage(NamedTuple):
    """A codec, its name for people, and the bytes of its punctuation and its everyday characters."""

    codec: str
    name: str
    everyday: re.Pattern[bytes]


_CODE_PAGES = (
    CodePage("gb18030", "GBK (simplified Chinese)", re.compile(rb"[\xa1-\xa3\xa6\xb0-\xd7][\xa1-\xfe]")),
    CodePage("cp932", "Shift-JIS (Japanese)", re.compile(rb"[\x81-\x83\x87-\x98][\x40-\xfc]")),
    CodePage("cp950", "Big5 (traditional Chinese)", re.compile(rb"[\xa1-\xc6][\x40-\xfe]")),
    CodePage("cp949", "EUC-KR (Korean)", re.compile(rb"[\xa1-\xa3\xa5\xa7\xb0-\xc8][\xa1-\xfe]")),
    CodePage("euc_jp", "EUC-JP (Japanese)", re.compile(rb"[\xa1-\xa6\xb0-\xcf][\xa1-\xfe]")),
)
_EVERYDAY_SHARE = 0.75
# Characters that a table of radios is likely to hold. They decide between code pages that share their bytes.
_LIKELY = re.compile(
    "[±〃～天线線内內外置蓝藍牙频頻率功增益模式发發射主副低中高同上注备備蔵無周波数出力利得送信"
    "ぁ-んァ-ヶ안테나내외장주파수출력이득모드블루투스무선]"
)
_LETTERS, _SIGNS = "À-ÖØ-öø-ÿŒœŠšŽžŸ", "\xa0\xad§©®°±²³µ·¹º¼½¾×«»–—‘’“”„•…€™£´†‡¿¡"
# Western text has its accented letters in words, and its signs beside each other or before a word.
_WESTERN = re.compile(
    rf"(?<=[A-Za-z])[{_SIGNS}]?[{_LETTERS}]{{1,3}}|[«“‘„\xa0]{{0,2}}[{_LETTERS}]{{1,2}}(?=[A-Za-z])"
    rf"|(?<![^\x00-\x7f\xa0])[àÀØøéè](?![^\x00-\x7f\xa0])|(?<![^\x00-\x7f])[{_SIGNS}]|[\xa0°±²µ–»”’]"
)


def code_pages_of(content: bytes) -> list[CodePage]:
    """The code pages in which the bytes make the best sense; none for Unicode and for Western text."""
    if b"\0" in content or content.startswith(codecs.BOM_UTF8) or _decoded(content, "utf-8") is not None:
        return []
    western = _decoded(content, "cp1252")
    if western is not None and _WESTERN.sub("", western).isascii():
        return []
    scores = {page: score for page in _CODE_PAGES if (score := _score(content, page)) is not None}
    return [page for page, score in scores.items() if score == max(scores.values())]


def _decoded(content: bytes, codec: str) -> str | None:
    try:
        return content.decode(codec)
    except UnicodeDecodeError:
        return None


def _score(content: bytes, page: CodePage) -> int | None:
    """The count of likely characters, unless so few are everyday ones that the text would be nonsense."""
    characters = {character for character in set(_decoded(content, page.codec) or "") if not character.isascii()}
    everyday = [each for each in characters if page.everyday.fullmatch(each.encode(page.codec, "ignore"))]
    if not characters or len(everyday) < _EVERYDAY_SHARE * len(characters):
        return None
    return len(_LIKELY.findall("".join(characters)))
