"""From a form to an order, whose files are sent with it, are samples, or are those of an earlier result."""

from __future__ import annotations

import re
import shutil
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from flask import request

from worksheet_engine.core.text import LANGUAGES

from .file_names import distinct_name, shown_name, stored_name
from .language import page_language
from .order import NEEDED_FILES, OPTIONAL_FILES, OPTIONS, QUESTIONS, Order, Upload
from .samples import CREDITS, sample_files
from .site import site
from .store import Result
from .wording import Refusal, web_phrase

_LONGEST_OPTION = 200
_ALLOWED = {"lang": "|".join(LANGUAGES), "year": "[0-9]{4}", "decimal": "[,.]"}


def chosen_options(names: tuple[str, ...] = OPTIONS, suffix: str = "") -> dict[str, str]:
    """Of two values the last counts: an empty one stands before each checkbox, for when it is off."""
    options = {}
    for name in names:
        if values := request.values.getlist(name + suffix):
            options[name] = value = values[-1].strip()
            if len(value) > _LONGEST_OPTION or (value and not re.fullmatch(_ALLOWED.get(name, ".*"), value)):
                label = web_phrase(f"option-{name}")
                raise Refusal(
                    400, "wrong-year" if name == "year" else "wrong-option", name=label, typed=value[:40]
                )
    return options


def receive(job: str) -> Result:
    """The result of the form that is being sent, with its files in place and its job queued."""
    store = site().store
    result = store.create(Order(job, page_language()))
    try:
        _take_files(result)
        result.order.options |= chosen_options()
        _check_files(result.order)
        store.make_room_for(result)
        site().start(result, result.order.lang)
    except BaseException:
        store.delete(result)
        raise
    return result


def _take_files(result: Result) -> None:
    order = result.order
    fields = (*NEEDED_FILES[order.job], *OPTIONAL_FILES.get(order.job, ()))
    sent = [(field, file) for field in fields for file in request.files.getlist(field) if file.filename]
    if len(sent) > site().limits.upload_files:
        raise Refusal(413, "too-large", **site().limits.stated)
    if token := request.form.get("again"):
        _take_again(result, site().store.get(token).order, set(fields) - {field for field, _ in sent})
    elif token := request.form.get("workbooks-of"):
        _take_workbooks(result, site().store.get(token))
    elif request.form.get("sample"):
        order.credit = CREDITS.get(order.job, "")
        for field, path in sample_files(order.job).items():
            _add(result, field, path.name, partial(shutil.copyfile, path))
    for field, file in sent:
        _add(result, field, shown_name(file.filename or ""), file.save)


def _take_again(result: Result, earlier: Order, fields: set[str]) -> None:
    """The same files and options, with the answers to the page's questions."""
    order = result.order
    order.options = dict(earlier.options)
    order.credit = earlier.credit
    only = request.form.getlist("upload")
    for position, upload in enumerate(earlier.uploads):
        is_main = upload.field in NEEDED_FILES[earlier.job]
        field = "file" if is_main and order.job != earlier.job else upload.field
        if field in fields and (not only or str(position) in only):
            given = chosen_options(QUESTIONS, f"-{position}")
            # An option that is now chosen for all the files takes the place of an earlier answer.
            kept = {name: value for name, value in upload.answers.items() if not request.form.get(name)}
            answers = kept | {name: value for name, value in given.items() if value}
            _add(result, field, upload.name, partial(shutil.copyfile, upload.path), answers)


def _take_workbooks(result: Result, earlier: Result) -> None:
    view = earlier.view(earlier.order.lang)
    only = request.form.get("workbook")
    result.order.earlier = earlier.token
    result.order.credit = earlier.order.credit
    for workbook in view.workbooks if view else ():
        if only in (None, workbook.name):
            _add(result, "file", workbook.name, partial(shutil.copyfile, earlier.downloads[workbook.name]))


def _add(
    result: Result,
    field: str,
    name: str,
    save: Callable[[Path], object],
    answers: Mapping[str, str] | None = None,
) -> None:
    uploads = result.order.uploads
    path = result.folder / "in" / distinct_name(stored_name(name), (upload.path.name for upload in uploads))
    path.parent.mkdir(exist_ok=True)
    save(path)
    name = distinct_name(name, (upload.name for upload in uploads))
    uploads.append(Upload(field, name, path, dict(answers or {})))


def _check_files(order: Order) -> None:
    if not all(map(order.paths, NEEDED_FILES[order.job])):
        raise Refusal(400, "two-files-needed" if order.job == "diff" else "no-file")
    for upload in order.uploads:
        takes_many = upload.field == "file" and order.job != "template"
        if not takes_many and len(order.paths(upload.field)) > 1:
            raise Refusal(400, "one-file-only")
