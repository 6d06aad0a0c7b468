"""The language of a page: the switch's, which a cookie remembers, or else the browser's."""

from __future__ import annotations

from flask import Response, request

from worksheet_engine.core.text import LANGUAGES

_COOKIE = "worksheets-lang"
_YEAR_SECONDS = 365 * 24 * 3600


def _switched() -> str | None:
    """A template's `lang` is that of the workbook."""
    lang = request.args.get("lang")
    return lang if lang in LANGUAGES and request.endpoint != "jobs.blank" else None


def page_language() -> str:
    accepted = (tag[:2].lower() for tag, quality in _by_preference() if quality)
    wishes = (_switched(), request.cookies.get(_COOKIE), *accepted)
    return next((lang for lang in wishes if lang in LANGUAGES and lang), LANGUAGES[0])


def _by_preference() -> list[tuple[str, float]]:
    """werkzeug would match `fr-CI, en;q=0.5` with English, since that is exact."""
    return sorted(request.accept_languages, key=lambda accepted: -accepted[1])


def remember_language(response: Response) -> Response:
    if lang := _switched():
        response.set_cookie(_COOKIE, lang, max_age=_YEAR_SECONDS, samesite="Lax", httponly=True)
    return response
