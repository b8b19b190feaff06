"""A project's own catalogues. 100 W EIRP at 2450 MHz meets the FCC's 1 mW/cm² at √(100 000 / 4π) = 89.21 cm."""

import json
from importlib.resources import files
from pathlib import Path

import pytest

from rfdossier.generate.wording import read_wording, untranslated
from rfdossier.pages.calculator import calculator_assets
from rfdossier.pages.manual import manual_languages, manual_page
from rfdossier.reading import InputError
from rfdossier.writers.markdown import write_markdown
from rfexposure import assess, parse_device
from rfexposure.calculator import calculate
from support.calculator import device_data

DATA = device_data({"frequency": "2450 MHz", "eirp": "100 W", "gain": "6.5 dBi", "antenna": "Panel"})
LINK = assess(parse_device(DATA, "link"))
GERMAN = """
[language]
name = "Deutsch"
decimal = ","

[notice]
keep = '''
Halten Sie {distance}
    Abstand.
'''

[limits]
fcc-2021 = "die Grenzwerte der FCC"

[region]
fcc-2021 = "USA"

[answer]
measure = "Niemand darf näher kommen."
"""


def wording(**catalogues):
    return read_wording({Path(f"{code.replace('_', '-')}.toml"): text for code, text in catalogues.items()})


def manual(language, own, **options):
    return write_markdown(manual_page(LINK, DATA, language, {}, own, **options))


def test_one_entry_is_reworded_and_the_rest_stay():
    own = wording(en='[notice]\nkeep = "Stay {distance} away."', fr='[page]\nnotice = "Attention : lire"')
    assert "Stay 90 cm (36 in) away." in manual("en", own)
    assert "Safety notice" in manual("en", own)
    assert "Attention\xa0: lire" in manual("fr", own)
    assert "Maintenez toute personne à au moins 90 cm" in manual("fr", own)
    assert (manual_languages(LINK, own), untranslated(own)) == (("en",), [])


def test_an_added_language_reaches_the_notice_and_the_calculator():
    own = wording(de=GERMAN)
    assert manual_languages(LINK, own) == ("en", "de")
    assert "[Deutsch](manual-de.md)" in manual("en", own)
    page = manual("de", own)
    for words in ("Halten Sie 90 cm (36 in) Abstand.", "die Grenzwerte der FCC", ">USA<", "6,5 dBi", "Safety notice"):
        assert words in page
    ((path, content),) = (item for item in calculator_assets(own).items() if item[0].startswith("wording-de-"))
    assert path in page
    view = json.loads(calculate(json.dumps({"device": DATA, "wording": json.loads(content)})))
    assert view["text"]["sentence"] == "Niemand darf näher kommen."
    assert "die Grenzwerte der FCC" in view["text"]["basis"]
    (note,) = untranslated(own)
    assert note.startswith("de.toml lacks")


def test_a_regional_language_builds_on_its_base():
    own = wording(fr_BE='[language]\nname = "Français (Belgique)"\n[page]\nnotice = "Consignes"')
    page = manual("fr-BE", own)
    assert all(words in page for words in ("Consignes", "Maintenez toute personne", "de la FCC"))
    assert untranslated(own) == []


@pytest.mark.parametrize("language", ["en", "fr"])
def test_a_copy_of_a_built_in_catalogue_changes_no_word(language):
    source = (files("rfdossier.pages.wording") / f"{language}.toml").read_text(encoding="utf-8")
    own = wording(**{language: source})
    assert manual(language, own, others=()) == manual(language, wording(), others=())
    assert language in manual_languages(LINK, own)


def test_the_manual_links_to_no_dossier_that_is_not_published():
    assert "index.md" in manual("en", wording())
    assert "index.md" not in manual("en", wording(), dossier=False)


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ('keep = "Stay away."', "notice.keep: The placeholder {distance} is missing."),
        ('keep = "Stay {{distance}} away."', "{distance} is missing."),
        ('keep = "Stay {distance} from {name}."', "{name} is unknown."),
        ('keep = "Stay {distance.cm} m away."', "{distance.cm} is unknown."),
        ('keep = "Stay {distance!s:.1} away."', "{distance!s:.1} is unknown."),
        ('keep = "Stay {distance} {} away."', "{} is unknown."),
        ('keep = "Stay {distance away."', "A brace is not paired."),
        ('keep = "Stay {distance}\\u001b"', "U+001B"),
        ('accessories = " "', "The entry is empty."),
        ("keep = 20", "This is not text."),
        ('kep = "Stay {distance} away."', "Did you mean 'keep'?"),
        ('rotation = "It turns."', "Put it under [condition]."),
        ("keep = Stay away", "This is not TOML"),
        ('keep = "Stay', "This is not TOML"),
    ],
)
def test_a_faulty_entry_is_named_with_its_file_and_line(entry, message):
    with pytest.raises(InputError) as error:
        wording(en=f"# Ours\n[notice]\n{entry}\n")
    assert str(error.value).startswith("en.toml, line 3")
    assert message in str(error.value)


def test_every_fault_of_every_catalogue_is_told_at_once():
    with pytest.raises(InputError) as error:
        wording(de='[language]\ncode = "en"\ndecimal = ";"\n[limits]\nfcc-2022 = "FCC"', german="")
    assert [(problem.file.name, problem.key) for problem in error.value.problems] == [
        *(("de.toml", key) for key in ("language.code", "language.decimal", "limits.fcc-2022", "language.name")),
        ("german.toml", ""),
    ]
