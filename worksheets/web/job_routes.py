"""The first page, and the addresses that its forms are sent to."""

from __future__ import annotations

import io
from functools import partial

from flask import Blueprint, redirect, render_template, request, send_file, url_for
from flask.typing import ResponseReturnValue

from .forms import chosen_options, receive
from .job_calls import JOB_CALLS, blank_template
from .language import page_language
from .result_routes import result_page
from .samples import sample_files
from .site import site

routes = Blueprint("jobs", __name__)
# These answer with the result itself, unless the page's script asks to be shown their progress.
_ANSWERED_AT_ONCE = ("template", "fill", "diff")


@routes.get("/")
def home() -> str:
    return render_template("home.html", here="/", samples=[job for job in JOB_CALLS if sample_files(job)])


@routes.get("/template")
def blank() -> ResponseReturnValue:
    """Ticked worksheets take the place of the set."""
    asked = request.args.getlist("worksheet") or request.args.getlist("set")
    names = [name.strip() for name in asked if name.strip()]
    options = chosen_options()
    lang = options.get("lang") or page_language()
    job = partial(blank_template, names, options, lang, site().reader, site().store.root)
    name, content = site().worker.submit(job).result()
    return send_file(io.BytesIO(content), as_attachment=True, download_name=name)


@routes.post(f"/<any({', '.join(JOB_CALLS)}):job>")
def send(job: str) -> ResponseReturnValue:
    result = receive(job)
    if job not in _ANSWERED_AT_ONCE or request.form.get("progress"):
        return redirect(url_for("results.show", token=result.token), 303)
    return result_page(result, wait_seconds=None, failure_status=422)
