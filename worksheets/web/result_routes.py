"""A result's addresses: its page, its progress, its downloads and its calculations."""

from __future__ import annotations

import tempfile
import zipfile
from contextlib import suppress
from functools import partial
from pathlib import Path

from flask import Blueprint, g, redirect, render_template, request, send_file, url_for
from flask.typing import ResponseReturnValue

from worksheet_engine.errors import InputError

from .calculation_tree import calculation_tree
from .language import page_language
from .site import site
from .store import Result
from .wording import Refusal, web_phrase

routes = Blueprint("results", __name__, url_prefix="/results/<token>")
# A job that ends within this time shows no progress at all.
_SHORT_WAIT_SECONDS = 1.0


def result_page(result: Result, wait_seconds: float | None, failure_status: int = 200) -> ResponseReturnValue:
    lang = page_language()
    if lang not in result.view_files:
        with suppress(TimeoutError):
            site().start(result, lang).result(wait_seconds)
    if result.is_deleted:
        raise Refusal(404, "result-gone")
    shared = {"result": result, "order": result.order, "here": url_for("results.show", token=result.token)}
    view = result.view(lang)
    if not view:
        return render_template("progress.html", **shared), 202
    g.has_charts = bool(view.document)
    return render_template("result.html", view=view, **shared), failure_status if view.has_failed else 200


@routes.get("")
def show(token: str) -> ResponseReturnValue:
    return result_page(site().store.get(token), _SHORT_WAIT_SECONDS)


@routes.get("/progress")
def progress(token: str) -> ResponseReturnValue:
    result = site().store.get(token)
    text, done, total = result.stage
    return {"busy": result.is_busy, "text": text(page_language()), "done": done, "total": total}


def _offered(token: str, name: str) -> Path:
    path = site().store.get(token).downloads.get(name)
    if not path:
        raise Refusal(404, "no-such-page")
    return path


@routes.get("/files/<name>")
def download(token: str, name: str) -> ResponseReturnValue:
    return send_file(_offered(token, name), as_attachment=True, download_name=name, etag=False)


@routes.get("/all.zip")
def download_all(token: str) -> ResponseReturnValue:
    result = site().store.get(token)
    if result.is_busy:
        return redirect(url_for(".show", token=token), 303)
    file = tempfile.TemporaryFile(dir=site().store.root)  # noqa: SIM115 (closed once it is sent)
    with zipfile.ZipFile(file, "w") as archive:
        for name, path in result.downloads.items():
            archive.write(path, name)
    file.seek(0)
    return send_file(file, as_attachment=True, download_name=f"{web_phrase('file-all')(page_language())}.zip")


@routes.get("/calculation")
def calculation(token: str) -> ResponseReturnValue:
    name, cell = request.args.get("workbook", ""), request.args.get("cell", "")
    job = partial(calculation_tree, site().reader, _offered(token, name), cell, page_language())
    try:
        title, tree = site().worker.submit(job).result()
    except InputError:
        raise Refusal(404, "no-such-page") from None
    here = url_for(".calculation", token=token, workbook=name, cell=cell)
    return render_template("calculation.html", token=token, name=name, title=title, tree=tree, here=here)


@routes.post("/delete")
def delete(token: str) -> ResponseReturnValue:
    with suppress(Refusal):
        site().store.delete(site().store.get(token))
    return redirect(url_for("jobs.home", deleted=1), 303)
