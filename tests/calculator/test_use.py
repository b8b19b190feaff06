"""An installer's use of the calculator, in Chromium. `conftest.py` works out the link's 89.21 cm."""

import json
import re
from io import BytesIO

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from support.browser import axe_violations, expect_cm, expect_state
from support.site import run

PHONE = {"viewport": {"width": 320, "height": 568}, "has_touch": True, "is_mobile": True}


def visit(page, server, path):
    page.goto(f"{server.url}rf-exposure/{path}")
    return page.locator("rf-calculator")


def unfold(calculator):
    calculator.locator(".rfc-settings > summary").click()


def field(within, name):
    return within.locator(f'[name="{name}"]')


def test_the_answer_follows_the_form(page, server):
    asked = []
    page.context.on("request", lambda request: asked.append(request.url))
    calculator = visit(page, server, "link/manual/")
    page.wait_for_load_state("networkidle")
    expect_state(calculator, "static")
    expect(calculator.locator("output")).to_have_text("90 cm (36 in)")
    assert [url for url in asked if any(part in url for part in ("/pyodide-", "/rfexposure-", "/wording-"))] == []
    zone = calculator.locator('[data-part="zone"]')
    circle = zone.get_attribute("d")

    field(calculator, "gain").fill("8,5")
    expect_cm(calculator, 67)  # × 10^(-2.5/20)
    expect(calculator.locator(".rfc-answer")).to_contain_text("Approved set-up")
    expect(calculator.locator(".rfc-answer")).to_contain_text("47 CFR 1.1310")
    expect(calculator.locator('svg [data-part="label"]')).to_have_text("67 cm")
    assert zone.get_attribute("d") != circle

    field(calculator, "gain").fill("17")
    expect_cm(calculator, 178)  # × 10^(6/20)
    expect(calculator.locator(".rfc-answer")).to_contain_text("Not approved")
    unfold(calculator)
    field(calculator, "loss").fill("4")
    field(calculator, "power").fill("1.25")
    expect_cm(calculator, 45)  # × 10^(3/20) / √8 = 44.55

    for typed, verdict in (("44", "No, that is too close"), ("2 ft", "Yes, that is far enough")):
        field(calculator, "separation").fill(typed)
        expect(calculator.locator(".rfc-question")).to_contain_text(verdict)
    calculator.get_by_role("button", name="Start again").click()
    expect_cm(calculator, 90)
    calculator.get_by_text("Show the working").click()
    expect(calculator.locator("[data-working]")).to_contain_text("√(100000 / (4π × 1)) = 89.206 cm")
    assert [url for url in asked if not url.startswith(server.url.removesuffix("manuals/"))] == []


def test_choices_in_french(page, server):
    calculator = visit(page, server, "ab4560/manual-fr/")
    field(calculator, "antenna").select_option("6-foot array")
    expect_cm(calculator, 28)  # The filing: 27.7 cm
    expect(field(calculator, "gain")).to_have_value("29")
    expect(calculator.locator("output")).to_have_text("28 cm (11 po)")
    expect(calculator.locator(".rfc-findings")).to_contain_text("champ proche")
    unfold(calculator)
    field(calculator, "rules").select_option(label="Canada")
    expect(calculator.locator('[data-text="basis"]')).not_to_contain_text("FCC")
    field(calculator, "tier").select_option("occupational")
    expect_cm(calculator, 20)
    field(calculator, "antenna").select_option(label="Autre antenne (hors liste)")
    expect(calculator.locator(".rfc-error")).to_contain_text("Saisissez le gain de cette antenne")


def test_a_bad_entry_removes_the_answer_and_leaves_the_form_in_place(new_page, server):
    calculator = visit(new_page(**PHONE), server, "link/manual/")
    gain = field(calculator, "gain")
    gain.fill("8")
    expect_cm(calculator, 64)
    height = calculator.locator(".rfc-answer").bounding_box()["height"]
    gain.fill("8z")
    expect(gain).to_have_attribute("aria-invalid", "true")
    expect(gain).to_have_accessible_description("Check the unit, and enter one number, such as 2.5.")
    expect(calculator.locator("output")).to_have_text("")
    assert calculator.locator("output").get_attribute("data-cm") is None
    expect(calculator.locator("svg")).to_be_hidden()
    assert calculator.locator(".rfc-answer").bounding_box()["height"] == pytest.approx(height, abs=1)
    gain.fill("11")
    expect_cm(calculator, 90)
    expect(calculator.locator(".rfc-error")).to_have_count(0)


def test_a_portable_device(page, server):
    calculator = visit(page, server, "badge/manual/")
    expect(calculator.locator(".rfc-answer")).to_contain_text("At 10 mm from the body, this set-up is exempt")
    field(calculator, "separation").fill("5")  # 7 dBm is 5.01 mW, and the threshold at 5 mm is 2.72 mW.
    expect_state(calculator, "live")
    expect(calculator.locator(".rfc-answer")).to_contain_text("At 5 mm from the body, this set-up is not exempt")
    expect(calculator.locator("output")).to_have_text("")


def test_the_set_up_follows_the_reader_into_the_other_language(page, server):
    calculator = visit(page, server, "ab4560/manual/?ab4560.antenna.Radar=4-foot+array")
    expect_cm(calculator, 29)
    field(calculator, "antenna").select_option("6-foot array")
    expect_cm(calculator, 28)  # The filing: 27.7 cm
    expect(page).to_have_url(re.compile("6-foot"))
    page.locator("article").get_by_role("link", name="Français").click()
    expect(calculator).to_contain_text("Configuration approuvée")
    expect_cm(calculator, 28)


def test_a_set_up_is_shared_by_its_link_and_printed_as_a_record(new_page, server):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    calculator = visit(page, server, "gateway/manual/")
    lora = calculator.locator('[data-group="LoRa"]')
    unfold(calculator)
    field(calculator, "rules").select_option("fcc-2021")
    for name in ("Cellular", "Wi-Fi", "Bluetooth"):
        calculator.get_by_role("checkbox", name=name).uncheck()
    expect(field(calculator.locator('[data-group="Cellular"]'), "antenna")).to_be_hidden()
    field(lora, "antenna").select_option("Collinear")
    field(lora, "gain").fill("17")
    field(calculator, "separation").fill("1 m")
    # 28 dBm × 40 % less 1 dB into 17 dBi is 10 048 mW, and the limit is 902 / 1500: √(10 048 / (4π × 0.6013)) = 36.5.
    expect_cm(calculator, 37)
    calculator.get_by_role("button", name="Copy the link").click()
    expect(calculator.get_by_text("Link copied.")).to_be_visible()
    link = page.evaluate("navigator.clipboard.readText()")
    expect(page).to_have_url(link)

    other = new_page()
    other.goto(link)
    expect_cm(other.locator("rf-calculator"), 37)
    expect(other.get_by_role("checkbox", name="Wi-Fi")).not_to_be_checked()
    sheet = " ".join(PdfReader(BytesIO(other.pdf())).pages[-1].extract_text().split())
    for words in (
        "Installation record",
        "Not approved",
        "37 cm",
        "DG-2",
        "Collinear · gain 17 dBi",
        "100 cm",
        "signature",
    ):
        assert words in sheet
    assert "Start again" not in sheet


def test_the_general_calculator_saves_a_device_file_with_the_same_answer(page, server, tmp_path):
    calculator = visit(page, server, "calculator/")
    name = 'Mât: "nord" #1'
    calculator.get_by_label("Name of the device").fill(name)
    field(calculator, "rules").select_option("fcc-2021")
    for _ in range(2):
        calculator.get_by_role("button", name="Add a transmitter").click()
    calculator.get_by_role("button", name="Remove").first.click()
    for group in calculator.locator("fieldset").all():
        for key, typed in {"frequency": "2,45 GHz", "power": "10 W", "loss": "1", "gain": "11"}.items():
            field(group, key).fill(typed)
    expect_cm(calculator, 127)  # × √2
    with page.expect_download() as download:
        calculator.get_by_role("button", name="Save as a device file").click()
    download.value.save_as(tmp_path / download.value.suggested_filename)
    report = json.loads(run("rfdossier", "assess", "device.yml", "--json", cwd=tmp_path).stdout)
    assert (report["name"], report["separation_cm"]["public"]) == (name, 127)

    page.wait_for_url("**/*rf.gain.2=11*")
    page.reload()
    expect_cm(calculator, 127)


def test_by_keyboard_alone(page, server):
    calculator = visit(page, server, "link/manual/")
    field(calculator, "antenna").focus()
    reached = []
    for _ in range(11):
        page.keyboard.press("Tab")
        reached.append(page.evaluate("document.activeElement.name || document.activeElement.textContent"))
        if reached[-1] == "gain":
            page.keyboard.type("8\n")
        elif reached[-1].startswith("Country"):
            page.keyboard.press("Enter")
    assert reached == [
        *("gain", "separation", "Country, cable, power and more", "rules", "tier", "loss", "power"),
        *("Print the record", "Copy the link", "Start again", "Show the working"),
    ]
    page.keyboard.press("Enter")
    expect_cm(calculator, 64)
    expect(calculator.locator("[data-working]")).to_contain_text("Distance to the limit")
    expect(calculator.locator('[aria-live="polite"]')).to_contain_text("64 cm")


@pytest.mark.parametrize(
    ("path", "scheme"),
    [
        ("gateway/manual/", "light"),
        ("gateway/manual-fr/", "dark"),
        ("badge/manual/", "dark"),
        ("calculator-fr/", "light"),
    ],
)
def test_on_a_small_phone_nothing_overflows_and_axe_finds_nothing(new_page, server, path, scheme):
    page = new_page(**PHONE, color_scheme=scheme)
    calculator = visit(page, server, path)
    assert page.evaluate("document.body.dataset.mdColorScheme") == {"light": "default", "dark": "slate"}[scheme]
    overflowing = """() => [...document.querySelectorAll("article, rf-calculator :not(svg *)")]
        .filter((each) => each.getBoundingClientRect().right > 320).map((each) => each.outerHTML.slice(0, 80))"""

    def check():
        assert page.evaluate(overflowing) == []
        assert page.evaluate("document.documentElement.scrollWidth") <= 320
        assert axe_violations(page, "article") == []

    check()
    for summary in calculator.locator(".rfc-working summary, .rfc-settings > summary").all():
        summary.tap()
    field(calculator, "gain").last.fill("30")
    expect_state(calculator, "live")
    expect(calculator.locator("[data-working] li").first).to_be_visible()
    check()
    # Among the settings a bar repeats the answer.
    field(calculator, "gain").last.evaluate("(input) => input.scrollIntoView({block: 'start'})")
    expect(calculator.locator(".rfc-echo")).to_be_visible()
    expect(calculator.locator(".rfc-echo")).to_be_in_viewport()
    field(calculator, "gain").last.fill("?")
    expect(calculator.locator(".rfc-error")).to_be_visible()
    check()


def test_on_a_phone_the_installers_question_comes_first_and_nothing_covers_the_answer(new_page, server):
    page = new_page(**PHONE)
    calculator = visit(page, server, "gateway/manual/")
    link = page.get_by_role("link", name="Check your own set-up")
    assert link.bounding_box()["y"] < 2 * PHONE["viewport"]["height"]
    link.tap()
    shown = calculator.locator("input:visible, select:visible")
    assert [each.get_attribute("name") for each in shown.all()] == ["antenna", "antenna", "separation"]
    expect(shown.last).to_be_in_viewport()
    unfold(calculator)
    field(calculator, "gain").last.focus()
    covered = """(calculator) => [...calculator.querySelectorAll(".rfc-answer *, .rfc-question p")].filter((line) => {
        line.scrollIntoView({block: "start"});
        const [a, b] = [line, calculator.querySelector(".rfc-echo")].map((each) => each.getBoundingClientRect());
        return a.height && a.top < b.bottom && b.top < a.bottom;
    }).map((line) => line.textContent)"""
    assert calculator.evaluate(covered) == []


def test_an_unlisted_antenna_asks_for_its_gain_on_the_same_screen(new_page, server):
    calculator = visit(new_page(**PHONE), server, "gateway/manual/#calculator")
    antenna, gain = (field(calculator.locator('[data-group="LoRa"]'), name) for name in ("antenna", "gain"))
    antenna.select_option(label="Another antenna (not listed)")
    expect_state(calculator, "live")
    expect(gain).to_have_attribute("aria-invalid", "true")
    expect(gain).to_be_in_viewport()
    expect(field(calculator, "rules")).to_be_hidden()
    gain.fill("2")
    expect(calculator.locator(".rfc-answer")).to_contain_text("LoRa: this antenna is not on the approved list")
    calculator.get_by_role("button", name="Start again").click()
    expect(calculator.locator(".rfc-answer")).to_contain_text("Approved set-up")
    expect(gain).to_be_hidden()


def test_the_general_form_asks_for_the_transmitter_first(page, server):
    assert visit(page, server, "calculator/").locator("input, select").first.get_attribute("name") == "frequency"
