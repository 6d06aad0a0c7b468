"""The Flask application: its guards, its routes, its templates, and the page of every refusal."""

from __future__ import annotations

import mimetypes
from functools import partial

import jinja2
from flask import Flask, render_template, send_file
from flask.typing import ResponseReturnValue
from markupsafe import Markup
from werkzeug.exceptions import HTTPException

from worksheet_engine.core.text import Text, phrase, storable
from worksheet_engine.errors import WorksheetsError

from .. import __version__
from ..pages.page import STYLE_SHEET
from ..results.records import DEFAULT_GWP
from . import guards, job_routes, result_routes
from .language import page_language, remember_language
from .order import NEEDED_FILES, QUESTIONS
from .site import Site, site
from .wording import Refusal, Rewording, choice_labels, error_text, web_phrase

# Windows takes these from its registry, where other programs spoil them. Browsers then refuse the files.
_MEDIA_TYPES = {
    ".css": "text/css",
    ".csv": "text/csv",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".xlsm": "application/vnd.ms-excel.sheet.macroEnabled.12",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_OTHER_FIELDS = 20


def create_app(own: Site, hosts: guards.OwnHosts) -> Flask:
    for ending, media_type in _MEDIA_TYPES.items():
        mimetypes.add_type(media_type, ending)
    app = Flask(__name__)
    app.extensions["worksheets"] = own
    app.config["MAX_CONTENT_LENGTH"] = own.limits.request_bytes
    app.config["MAX_FORM_PARTS"] = own.limits.upload_files * len(QUESTIONS) + _OTHER_FIELDS
    app.jinja_options = {
        "finalize": _as_shown,
        "trim_blocks": True,
        "lstrip_blocks": True,
        "undefined": jinja2.StrictUndefined,
    }
    app.jinja_env.globals.update(
        say=web_phrase,
        phrase=phrase,
        language=page_language,
        limits=own.limits,
        menus=own.menus,
        jobs=list(NEEDED_FILES),
        default_gwp=DEFAULT_GWP,
        version=__version__,
    )
    app.jinja_env.filters["sentence"] = _sentence
    app.jinja_env.filters["as_labels"] = choice_labels
    app.before_request(partial(guards.refuse_foreign, hosts))
    app.before_request(guards.refuse_large)
    app.after_request(guards.add_headers)
    app.after_request(remember_language)
    app.register_error_handler(Exception, _refusal_page)
    app.add_url_rule("/static/page.css", "report_style", lambda: send_file(STYLE_SHEET))
    app.register_blueprint(job_routes.routes)
    app.register_blueprint(result_routes.routes)
    return app


@jinja2.pass_context
def _as_shown(context: object, value: object) -> object:
    """Applied to all that a template prints, before it is escaped."""
    if isinstance(value, Text):
        value = value(page_language())
    return storable(value) if isinstance(value, str) and not isinstance(value, Markup) else value


def _sentence(text: Text | str) -> str:
    """Messages are written to follow a colon. A file's name that comes first is left as it is."""
    line = text(page_language()) if isinstance(text, Text) else text
    first_word = line.partition(" ")[0].rstrip(",:").replace("’", "")
    if first_word.isalpha() and first_word.islower():
        line = line[0].upper() + line[1:]
    return f"{line}." if line[-1:].isalnum() or line.endswith(("”", "»", ")")) else line


def _refusal_page(error: Exception) -> ResponseReturnValue:
    refusal = _as_refusal(error)
    reason = Rewording(site().store.root, {})(error_text(refusal))
    status = refusal.status if isinstance(refusal, Refusal) else 400
    return render_template("refusal.html", reason=reason, here="/"), status


def _as_refusal(error: Exception) -> WorksheetsError:
    if isinstance(error, WorksheetsError):
        return error
    if isinstance(error, HTTPException):
        status = error.code or 400
        name = {404: "no-such-page", 405: "no-such-page", 413: "too-large"}.get(status, "wrong-request")
        return Refusal(status, name, **site().limits.stated)
    if isinstance(error, FileNotFoundError):
        return Refusal(404, "result-gone")
    site().log(error)
    return Refusal(500, "disk-fault" if isinstance(error, OSError) else "unexpected")
