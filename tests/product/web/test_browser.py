"""Each job in Chromium, in both languages; then with no JavaScript, and by keyboard."""

import re
import zipfile
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.product.web.served import gas, gas_table
from tests.small_workbooks import small_workbook
from tests.support import GAS, GASOLINE, SAMPLES, TOTAL, TWO_FUELS, program, read, value

pytestmark = pytest.mark.needs_program
both_languages = pytest.mark.parametrize("lang", ["en", "fr"])
# Long, since the tests share their cores. Nothing waits for it to pass.
PATIENCE = 120_000
BALANCE = """Energy balance
,Natural gas,Lignite,Zorbex
Production,0,0,0
Imports,1000,0,200
Exports,0,0,0
Total energy supply,1000,0,200
Industry,600,0,0
Households,400,0,200
"""


@pytest.fixture(scope="module")
def chromium():
    path = program("chromium", "chromium-browser", "google-chrome")
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


class Visit:
    def __init__(self, page, lang, folder):
        self.page, self.lang, self.folder = page, lang, folder

    def words(self, *texts):
        """From the English and the French, or from the one text that a test needs."""
        return texts[-1] if self.lang == "fr" else texts[0]

    def button(self, *names):
        return self.page.get_by_role("button", name=self.words(*names), exact=True)

    def link(self, *names):
        return self.page.get_by_role("link", name=self.words(*names), exact=True).first

    def sees(self, *texts):
        """The page may first show progress. It is never wider than the window."""
        expect(self.page.locator("main")).to_contain_text(self.words(*texts), use_inner_text=True)
        assert self.page.evaluate("document.documentElement.scrollWidth <= innerWidth")

    def choose(self, job, field, *paths):
        self.page.locator(f"#{job} input[name={field}]").set_input_files(paths)

    def download(self, action):
        with self.page.expect_download() as started:
            action()
        path = self.folder / "downloads" / started.value.suggested_filename
        started.value.save_as(path)
        return path


@pytest.fixture
def visit(chromium, served, tmp_path):
    """French is tried at a phone's width. No page may fetch from outside or break its own policy."""

    @contextmanager
    def visiting(lang="en", **options):
        size = {"width": 375 if lang == "fr" else 1280, "height": 720}
        locale = {"en": "en-GB", "fr": "fr-SN"}[lang]
        with chromium.new_context(locale=locale, viewport=size, **options) as context:
            context.set_default_timeout(PATIENCE)
            page = context.new_page()
            faults = []
            page.on("pageerror", lambda error: faults.append(error))
            page.on("console", lambda said: "Security Policy" in said.text and faults.append(said.text))
            page.on("request", lambda sent: sent.url.startswith(served.address) or faults.append(sent.url))
            page.goto(served.address)
            yield Visit(page, lang, tmp_path)
        assert faults == []

    return visiting


def table(path, *args, **options):
    path.write_bytes(gas_table(*args, **options))
    return path


@both_languages
def test_templates(visit, lang, small_returned):
    with visit(lang) as user:
        card = user.page.locator("#template")
        card.get_by_label(user.words("Country", "Pays"), exact=True).fill("Sénégal")
        card.get_by_label(user.words("Year", "Année")).first.fill("2024")
        card.get_by_text(user.words("Only some worksheets", "Certaines feuilles seulement")).click()
        card.get_by_label(user.words("Lightning", "Foudre")).check()
        blank = user.download(user.button("Download the template", "Télécharger le modèle").click)
        card.locator("#carry-over summary").click()
        user.choose("template", "file", small_returned)
        user.button("Make the new template", "Créer le nouveau modèle").click()
        carried = read(user.download(user.link("Download the template", "Télécharger le modèle").click))
    assert blank.name == user.words("template", "modele") + "-lightning-Sénégal-2024.xlsx"
    book = read(blank)
    assert (book.title, book.inputs.lang) == ("Sénégal 2024", lang)
    assert ("lightning" in book.form.names, "reference" in book.form.names) == (True, False)
    assert (carried.title, value(carried, "reference/gasoline/unit")) == ("Utopia 2021", "kt")
    assert value(carried, "reference/gasoline/B") is None


@both_languages
def test_filling_and_following_a_total_to_its_sources(visit, lang, small_returned, tmp_path):
    (broken := tmp_path / "abîmé.xlsx").write_bytes(b"PK\x03\x04")
    wrong = small_workbook(tmp_path / "wrong.xlsx", gas("plenty", 2021))
    with visit(lang) as user:
        user.choose("fill", "file", broken, small_returned, wrong)
        user.button("Check and complete", "Contrôler et compléter").click()
        user.sees("abîmé.xlsx Truncated or damaged", "abîmé.xlsx Fichier tronqué")
        user.sees("“plenty” is", "« plenty » n’est")
        with zipfile.ZipFile(
            user.download(user.link("Download all (zip)", "Tout télécharger (zip)").click)
        ) as all:
            all.extractall(tmp_path / "all")
        user.link("363.179", "363,179").click()
        user.sees("307.35936", "307,35936")
        user.sees("120.5 kt entered", "120,5 kt saisi")
        user.sees("source: Revised 1996 IPCC", "source : Lignes directrices")
    assert value(tmp_path / "all/returned.filled.xlsx", TOTAL) == pytest.approx(GASOLINE + GAS)
    assert [error.code for error in read(tmp_path / "all/wrong.filled.xlsx").errors] != []


@both_languages
def test_comparing(visit, lang, tmp_path):
    with visit(lang) as user:
        user.choose("diff", "old", table(tmp_path / "old.csv", 1000))
        user.choose("diff", "new", table(tmp_path / "new.csv", 3000))
        user.button("Compare", "Comparer").click()
        user.sees("+111.64 Gg CO₂ (100%)", "+111,64 Gg CO₂")
        workbook = user.download(user.link("Download for Excel", "Télécharger pour Excel").click)
        page = user.download(user.link("Download as a web page", "Télécharger en page web").click)
    assert value(workbook, TOTAL) == pytest.approx(3 * GAS)
    assert user.words("+111.64", "+111,64") in page.read_text(encoding="utf-8")


@both_languages
def test_merging_and_then_the_report(visit, lang, tmp_path):
    liquids = small_workbook(tmp_path / "liquids.xlsx", TWO_FUELS.rpartition("reference natural-gas")[0])
    with visit(lang) as user:
        user.choose("merge", "file", liquids, small_workbook(tmp_path / "gas.xlsx", gas(1000)))
        user.button("Merge", "Fusionner").click()
        merged = user.download(user.link("Download the workbook", "Télécharger le classeur").click)
        user.page.goto(user.page.url.partition("/results")[0])
        user.choose("report", "file", merged)
        user.button("Make the report", "Produire le rapport").click()
        user.sees("363.18", "363,18")
        report = user.download(user.link("Download the report", "Télécharger le rapport").click)
    assert value(merged, TOTAL) == pytest.approx(GASOLINE + GAS)
    assert report.name == user.words("report", "rapport") + "-Utopia-2020.html"
    assert re.search(f'lang="{lang}".*{user.words("363.18", "363,18")}', report.read_text("utf-8"), re.DOTALL)


@both_languages
def test_a_balance_with_no_unit_and_a_strange_fuel_becomes_a_report(visit, lang, tmp_path):
    """By the IPCC's 56,100 kg of CO2 for each TJ of natural gas: 1000 TJ, and then 1200 TJ."""
    (balance := tmp_path / "bilan.csv").write_text(BALANCE, encoding="utf-8")
    with visit(lang) as user:
        question = user.page.locator(".question").first
        user.choose("import", "file", balance)
        user.button("Import", "Importer").click()
        question.get_by_label(user.words("Unit", "Unité")).select_option("TJ")
        user.button("Go on", "Continuer").click()
        user.sees("56.100", "56,100")
        question.get_by_label(user.words("Country", "Pays")).fill("Utopia")
        question.get_by_label(user.words("Year", "Année")).fill("2020")
        user.button("Go on", "Continuer").click()
        user.sees("Utopia 2020")
        draft = user.download(question.get_by_role("link").click)
        mark = user.words(",", ";")
        text = draft.read_text(encoding="utf-8-sig").replace(f"Zorbex{mark}", f"Zorbex{mark}Natural gas")
        draft.write_text(text, encoding="utf-8-sig")
        question.locator("input[type=file]").set_input_files(draft)
        user.button("Import with this mapping", "Importer avec ces correspondances").click()
        user.sees("67.320", "67,320")
        book = read(user.download(user.link("Download the workbook", "Télécharger le classeur").click))
        user.button("See the report", "Voir le rapport").click()
        report = user.download(user.link("Download the report", "Télécharger le rapport").click)
    assert (book.title, book.inputs.lang) == ("Utopia 2020", lang)
    assert value(book, "summary/CO2/tonnes") == pytest.approx(67_320)
    assert user.words("67.32", "67,32") in report.read_text(encoding="utf-8")


def test_the_sample_and_the_switch_of_language(visit):
    with visit("fr") as user:
        user.button("Un classeur").click()
        user.sees("12 932,817")  # Slovenia's published total, less the waste that the form lacks.
        user.page.get_by_role("link", name="English").click()
        user.sees("The key NA cancels a quantity")
        user.link("Compare").click()
        user.button("Sample comparison").click()
        user.sees("Petroleum coke")


def test_long_work_shows_its_progress_and_can_be_stopped(visit):
    with visit() as user:
        user.choose("fill", "file", SAMPLES / "values/slovenia-1986-2022.csv")
        user.button("Check and complete").click()
        status = user.page.get_by_role("status")
        expect(status).to_have_text(re.compile(r"Filled \d+ of 37"))
        expect(status).not_to_have_text(status.inner_text())
        user.button("Stop and delete the files").click()
        user.sees("The files are deleted.")


def test_a_dropped_file_and_one_that_is_too_large(visit, tmp_path):
    with (large := tmp_path / "large.xlsx").open("wb") as file:
        file.truncate(100_000_001)
    with visit() as user:
        user.choose("fill", "file", large)
        user.sees("the limit is 100 MB")
        zone = user.page.locator("#fill .drop").bounding_box()
        dragged = {
            "items": [],
            "files": [str(table(tmp_path / "dropped.csv", 1000))],
            "dragOperationsMask": 1,
        }
        session = user.page.context.new_cdp_session(user.page)
        for kind in ("dragEnter", "dragOver", "drop"):
            place = {"x": zone["x"] + zone["width"] - 20, "y": zone["y"] + zone["height"] - 20}
            session.send("Input.dispatchDragEvent", {"type": kind, "data": dragged, **place})
        user.sees("dropped.csv")
        expect(user.page.get_by_role("alert")).to_have_count(0)
        user.button("Check and complete").click()
        user.sees("55.820")


def test_the_daily_jobs_by_keyboard_and_with_no_javascript(visit, tmp_path):
    def tab_to(target):
        for _ in range(60):
            keyboard.press("Tab")
            if target.evaluate("element => element === document.activeElement"):
                return
        pytest.fail(f"Tab does not reach {target}")

    def pick(label, path):
        tab_to(user.page.get_by_label(label).first)
        with user.page.expect_file_chooser() as opened:
            keyboard.press("Space")
        opened.value.set_files(path)

    def enter(target):
        expect(target).to_be_visible()
        tab_to(target)
        keyboard.press("Enter")

    with visit(java_script_enabled=False) as user:
        # Playwright starts to intercept choosers only once it has a listener, and a key can come sooner.
        user.page.on("filechooser", lambda chooser: None)
        keyboard = user.page.keyboard
        tab_to(user.page.get_by_label("Country").first)
        keyboard.type("Mali")
        assert read(user.download(lambda: keyboard.press("Enter"))).country == "Mali"

        pick(re.compile(r"^\s*Workbooks"), table(tmp_path / "old.csv", 1000))
        enter(user.button("Check and complete"))
        filled = user.download(lambda: enter(user.link("Download the workbook")))
        assert value(filled, TOTAL) == pytest.approx(GAS)
        enter(user.link("55.820"))
        user.sees("1000 TJ entered")

        enter(user.link("Compare"))
        user.sees("Old workbook")
        pick("Old workbook", filled)
        pick("New workbook", table(tmp_path / "new.csv", 3000))
        enter(user.button("Compare"))
        user.sees("+111.64 Gg CO₂ (100%)")
