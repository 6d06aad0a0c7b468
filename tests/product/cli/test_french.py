"""The terminal in French. The figures are those of `TWO_FUELS`, worked out by hand."""

import json
import os
import subprocess
from pathlib import Path

import pytest

import worksheets
from tests.support import TWO_FUELS, process, read, run, table
from worksheets.jobs import fill

GASOLINE_CELL = "reference/gasoline/P"
UNCERTAIN = "uncertainty 1 worksheet=reference; row=natural-gas; column=A; percent=10"


@pytest.fixture(autouse=True)
def tables(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    table(Path("old.csv"), TWO_FUELS + UNCERTAIN)
    table(Path("new.csv"), TWO_FUELS + UNCERTAIN + "\nreference gasoline B=130.5")
    table(Path("bad.csv"), "reference gasoline unit=kt; B=abc\nmoon rock A=1")


@pytest.fixture
def speak(monkeypatch):
    return lambda lang: monkeypatch.setenv("WORKSHEETS_LANG", lang)


def plain(text):
    """With one ordinary space for any run of spaces, no-break ones too."""
    return " ".join(text.split())


def test_check():
    ran = run("check", "bad.csv", "--lang", "fr")
    lines = ran.out.splitlines()
    assert (ran.code, lines[0]) == (1, "bad.csv\u00a0:")
    assert lines[1].startswith("erreur\u00a0: ligne 4  la feuille de calcul «\u00a0moon\u00a0» n’existe pas")
    assert ", ligne 3 Essence, B (importations) : « abc »" in plain(ran.out)
    assert plain(lines[-1]) == "1 classeur contrôlé : 2 erreurs, 0 avertissement, 0 remarque."


def test_factors_with_no_source_are_told_once():
    table(Path("own.csv"), TWO_FUELS + "reference gasoline G=44; I=19")
    assert "2 facteurs sans source" in run("check", "own.csv", "--lang", "fr").out


def test_summary():
    shown = plain(run("summary", "old.csv", "--gwp", "--uncertainty", "--draws", 1000, "--lang", "fr").out)
    assert "substance source catégorie périmètre émissions unité Gg éq. CO₂" in shown
    assert "1.A national 363,179 Gg 363,179 (méthode de référence)" in shown
    assert "par 1 000 tirages" in shown
    assert "± 1,5 %" in shown  # A tenth of 55.8195, in 363.179.
    assert "100,0 % Gaz naturel" in shown


def test_diff():
    shown = plain(run("diff", "old.csv", "new.csv", "--lang", "fr").out)
    assert "CO₂, Total national 363,17886 393,9148 +30,736 +8,46 % Gg" in shown
    assert "1 donnée modifiée" in shown
    assert "activité modifiée : 120,5 → 130,5 kt (+10 ; +8,3 %)" in shown
    assert "Aucune différence entre" in run("diff", "old.csv", "old.csv", "--lang", "fr").out


def test_explain():
    shown = plain(run("explain", "old.csv", GASOLINE_CELL, "--lang", "fr").out)
    assert shown.startswith("Essence, P (émissions réelles de CO₂) = 307,35936 Gg CO₂ [calculé, ")
    assert "O = M × N = 84,672 × 0,99" in shown
    assert "= 120,5 kt [saisi, " in shown
    assert "source : Lignes directrices" in shown


def test_a_batch_on_two_processes(speak):
    speak("fr")
    ran = run("fill", "old.csv", "bad.csv", "none.csv", "--jobs", 2, "--progress")
    assert "Fichier écrit : old.filled.xlsx (Utopia 2020)" in plain(ran.out)
    assert "pas de total : voir les erreurs" in plain(ran.out)
    assert "Classeurs traités : 3 sur 3" in plain(ran.err)
    assert list(map(plain, ran.err.splitlines()[-3:])) == [
        "2 classeurs écrits sur 3 : 2 erreurs, 0 avertissement, 0 remarque.",
        "erreur : bad.csv : 2 erreurs, voir les cellules marquées dans bad.filled.xlsx",
        "erreur : none.csv : fichier introuvable ; vérifiez son nom",
    ]


@pytest.mark.parametrize(
    ("command", "said"),
    [
        ("check a.csv b.csv", "vérifiez son nom erreur : b.csv : fichier introuvable"),
        ("export bad.csv", "erreur : ligne 4"),
        ("export old.csv -o x.ods", "n’écrit pas de fichier .ods"),
        ("summary old.csv --gwp AR55", "Vouliez-vous dire « AR5 » ?"),
        ("diff old.csv bad.csv", "corrigez-les d’abord : bad.csv : erreur : ligne 4"),
        ("explain old.csv reference/gasolin/P", "Vouliez-vous dire reference/gasoline/P ?"),
        ("merge old.csv bad.csv -o m.xlsx", "erreur : ces erreurs empêchent de fusionner"),
        ("template -o t.xlsx --unit zz", "erreur : --unit : « zz » n’est pas reconnu"),
        ("fill old.csv -o new.csv/x.xlsx", "écriture impossible"),
        ("import old.csv --year 3", "--year est un nombre entier de 1900 à 2100"),
        ("show moon", "ne s’appelle « moon »"),
    ],
)
def test_refusals_and_errors(speak, command, said):
    speak("fr")
    ran = run(*command.split())
    assert ran.code
    assert said in plain(ran.err)


def test_a_file_that_a_folder_passes_over(speak):
    run("export", "old.csv", "-o", "cells.csv")
    speak("fr")
    assert "avertissement : cells.csv a été ignoré" in plain(run("check", ".").err)


@pytest.mark.parametrize(
    ("value", "start"),
    [
        *((value, "1 classeur") for value in ("FR", "fr_FR.UTF-8", "fr-CA", "French_France.1252", '"fr" ')),
        *((value, "Checked") for value in ("", "en", "en_GB", "C.UTF-8")),
    ],
)
def test_spellings_of_the_variable(speak, value, start):
    speak(value)
    assert run("check", "old.csv").out.startswith(start)


@pytest.mark.parametrize("command", ["list", "check old.csv", "template -o t.xlsx"])
def test_an_unknown_language_is_refused_in_both(speak, command):
    speak("frisian")
    ran = run(*command.split())
    assert (ran.code, ran.out, Path("t.xlsx").exists()) == (2, "", False)
    assert "WORKSHEETS_LANG is 'frisian'; set it to en or fr" in ran.err
    assert "WORKSHEETS_LANG vaut « frisian »" in plain(ran.err)
    assert run(*command.split(), "--help").code == run(*command.split(), "--lang", "en").code == 0


@pytest.mark.parametrize(
    ("variable", "flag", "terminal", "workbook"),
    [
        ("", "fr", "Wrote", "fr"),
        ("fr", "", "Fichier", "en"),
        ("fr", "en", "Wrote", "en"),
        ("en", "fr", "Fichier", "fr"),
    ],
)
def test_the_variable_and_a_workbooks_language(speak, variable, flag, terminal, workbook):
    speak(variable)
    ran = run("template", "cracking", "-o", "t.xlsx", *(["--lang", flag] if flag else []))
    assert (ran.out.split()[0], read(Path("t.xlsx")).inputs.lang) == (terminal, workbook)


@pytest.mark.parametrize(
    "command",
    [
        "check bad.csv --format json",
        "export bad.csv",
        "summary old.csv --format csv --gwp",
        "summary old.csv --format json --uncertainty --draws 100",
        "diff old.csv new.csv --format csv",
        "diff old.csv new.csv --format json",
        "diff old.csv new.csv --format html",
    ],
)
def test_the_variable_changes_no_data(speak, command):
    released = run(*command.split()).out
    speak("fr")
    assert run(*command.split()).out == released != ""


def test_the_flag_changes_only_the_words_of_json():
    english, french = (
        json.loads(run("check", "bad.csv", "--format", "json", "--lang", lang).out)[-1]
        for lang in ("en", "fr")
    )
    assert {name for name in french if french[name] != english[name]} == {"about", "message"}


def test_the_flag_sets_the_language_of_a_comparisons_page():
    assert '<html lang="fr"' in run("diff", "old.csv", "new.csv", "--format", "html", "--lang", "fr").out


@pytest.mark.parametrize(
    ("command", "shown"),
    [
        ("summary old.csv --gwp", "Gg éq. CO2"),
        ("diff old.csv new.csv", "120,5 -> 130,5"),
        (f"explain old.csv {GASOLINE_CELL}", "84 672 t C"),
    ],
)
def test_a_windows_1252_console(command, shown):
    environment = os.environ | {"PYTHONIOENCODING": "cp1252", "WORKSHEETS_LANG": "fr"}
    ran = subprocess.run(process("pass", *command.split()), capture_output=True, env=environment)
    printed = ran.stdout.decode("cp1252")
    assert (ran.stderr, shown in printed, "?" in printed) == (b"", True, False)


def test_refusals_are_read_only_when_one_is_raised():
    spy = "import sys; sys.addaudithook(lambda event, of: event == 'open' and print(of[0]))"

    def opened(file):
        return subprocess.run(process(spy, "fill", file), capture_output=True).stdout

    assert b"refusals.yaml" not in opened("old.csv")
    assert b"refusals.yaml" in opened("none.csv")


def test_python_takes_the_keyword_and_not_the_variable(speak):
    speak("fr")
    assert worksheets.check("bad.csv").about.iloc[-1] == "Gasoline, B (imports)"
    assert worksheets.check("bad.csv", lang="fr").about.iloc[-1] == "Essence, B (importations)"
    assert "Totaux modifiés" in str(worksheets.diff("old.csv", "new.csv", lang="fr"))
    tree = worksheets.explain("old.csv", GASOLINE_CELL, lang="fr")
    assert (tree.value, tree.origin, tree.address) == ("307,35936 Gg CO₂", "computed", GASOLINE_CELL)
    drivers = worksheets.summary("old.csv", uncertainty=True, draws=100, lang="fr").drivers[0]
    assert drivers[0]["about"].startswith("Gaz naturel")
    assert worksheets.export("old.csv", lang="fr").equals(worksheets.export("old.csv"))


@pytest.mark.parametrize(
    ("job", "more"),
    [("check", ()), ("export", ()), ("summary", ()), ("diff", ["new.csv"]), ("explain", [GASOLINE_CELL])],
)
def test_python_refuses_another_language(job, more):
    with pytest.raises(worksheets.InputError, match="no language 'de'") as raised:
        getattr(worksheets, job)("old.csv", *more, lang="de")
    assert plain(raised.value.message("fr")).startswith("la langue « de »")


def test_an_outcome_has_both_languages():
    done, failed = worksheets.fill(["bad.csv", "none.csv"])
    assert str(done.errors[0]).startswith("error: line 4")
    assert plain(str(done.in_language("fr").errors[0])).startswith("erreur : ligne 4")
    assert "introuvable" in failed.in_language("fr").failure
    assert "no such file" in failed.in_language("en").failure


def test_a_fault_of_our_own_is_told_in_french_and_is_no_refusal(monkeypatch):
    monkeypatch.setattr(fill, "save_book", lambda *_: 1 / 0)
    [outcome] = worksheets.fill("old.csv")
    assert outcome.cause is None
    assert plain(outcome.in_language("fr").failure).startswith("old.csv : anomalie imprévue, ZeroDivision")
