"""Each guard, on a server that the test starts on loopback."""

import re
import socket

import pytest

from tests.product.web.served import MULTIPART, gas_table, multipart, serving
from tests.support import SAMPLES
from worksheets.web.guards import OwnHosts

MARKUP = "<img src=x onerror=alert(1)>{{ 7*7 }}"


@pytest.fixture(scope="module")
def cramped(tmp_path_factory):
    limits = {"upload_bytes": 1_000_000, "upload_files": 3, "kept_bytes": 2_000_000, "kept_results": 4}
    with serving(tmp_path_factory.mktemp("cramped"), **limits) as server:
        yield server


@pytest.mark.parametrize(
    "host",
    ["other.example", "localhost.other.example", "127.0.0.1.other.example", "192.0.2.1", "", "a@localhost"],
)
def test_a_foreign_host(served, host):
    headers = {"Host": host and f"{host}:{served.port}"}
    assert served.get("/", headers).status == served.fill(gas_table(1), headers=headers).status == 403


@pytest.mark.parametrize("host", ["localhost", "LOCALHOST", "127.0.0.1", "[::1]"])
def test_our_own_host_and_origin(served, host):
    own = f"{host}:{served.port}"
    assert served.get("/", {"Host": own, "Origin": f"http://{own}"}).status == 200


def test_the_hosts_of_a_server_that_is_open_to_the_network():
    hosts = OwnHosts("inventory.example", is_open=True)
    own = ["192.0.2.1:8765", "[2001:db8::1]", "Inventory.example:8765", socket.gethostname()]
    assert [host for host in [*own, "other.example", "192.0.2.1.example"] if hosts.include(host)] == own


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://other.example"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
)
def test_a_foreign_origin(served, headers):
    before = served.files()
    assert served.fill(gas_table(1), headers=headers).status == served.get("/template", headers).status == 403
    assert served.files() == before


def test_a_link_on_another_site_opens_the_first_page(served):
    assert served.get("/", {"Sec-Fetch-Site": "cross-site"}).status == 200


def test_nothing_comes_from_outside_and_no_result_is_cached(served):
    for answer in (served.get("/"), served.fill(gas_table(1)), served.get("/nowhere")):
        policy = answer.headers["Content-Security-Policy"]
        assert policy.startswith("default-src 'none'; script-src 'self'; style-src 'self';")
        assert answer.headers["Cache-Control"] == "no-store"
        assert all(
            re.match("/[^/]|/$|#", link) for link in re.findall(r'(?:href|src|action)="(.*?)"', answer.source)
        )


def test_the_limit_is_stated(served):
    assert "100 MB and 200 files" in served.get("/").text


@pytest.mark.parametrize("extra", [{}, {"Expect": "100-continue"}])
def test_a_large_upload_is_refused_before_it_is_sent(served, extra):
    headers = MULTIPART | {"Content-Length": str(5 * 10**9), "Accept-Language": "fr"} | extra
    answer = served.request("POST", "/fill", None, headers)
    assert (answer.status, "la limite est de 100 Mo" in answer.text) == (413, True)


@pytest.mark.parametrize("is_chunked", [False, True])
def test_a_client_that_sends_it_all_still_reads_the_refusal(cramped, is_chunked):
    body = multipart([("file", "a.xlsx", bytes(30_000_000))])
    answer = cramped.request("POST", "/fill", iter([body]) if is_chunked else body, MULTIPART)
    assert (answer.status, "the limit is 1 MB" in answer.text) == (413, True)
    assert cramped.fill(gas_table(1).ljust(1_000_000, b"\n")).status == 200


@pytest.mark.parametrize("count", [4, 100])
def test_too_many_files(cramped, count):
    answer = cramped.post("/fill", [("file", "a.csv", b"x")] * count)
    assert (answer.status, "3 files" in answer.text) == (413, True)


@pytest.mark.parametrize(("size", "kept"), [(1, 4), (900_000, 2)])
def test_the_oldest_results_make_room(cramped, size, kept):
    tokens = [cramped.fill(b"\x01" * size).token for _ in range(6)]
    assert sum(path.stat().st_size for path in cramped.files()) <= 2_000_000
    assert [cramped.get(f"/results/{token}").status for token in tokens] == [404] * (6 - kept) + [200] * kept


def test_a_result_cannot_outgrow_the_space(tmp_path):
    years = "".join(f"{year},reference,lignite,A,NO\n" for year in range(1900, 2100))
    with serving(tmp_path / "tmp", kept_bytes=100_000) as server:
        answer = server.fill(f"year,worksheet,row,column,value\n{years}".encode())
        assert "so the work was stopped" in answer.text
        assert sum(path.stat().st_size for path in server.files()) <= 100_000


def test_a_name_is_never_a_path(served, tmp_path):
    names = [
        "../../../up.csv",
        r"..\\..\\back.csv",
        f"{tmp_path}/absolute.csv",
        "..",
        "NUL.csv",
        "é" * 400 + ".csv",
    ]
    before = set(served.files())
    answer = served.post("/fill", [("file", name, gas_table(1)) for name in names])
    assert len(answer.links("/files/")) == len(names)
    assert len({path.relative_to(served.folder).parts[:2] for path in set(served.files()) - before}) == 1
    assert list(tmp_path.iterdir()) == []


def test_only_what_is_offered_can_be_fetched(served):
    first, second = (served.fill(gas_table(1)).token for _ in range(2))
    assert len(first) >= 32
    assert sum(one == other for one, other in zip(first, second, strict=True)) < 12
    names = ["a.csv", "..%2Fin%2Fa.csv", "view-en.pickle", "..%2F..%2Flock"]
    wrong = [f"/results/{first}/files/{name}" for name in names]
    wrong += ["/results/", "/results/1", f"/results/{first[:-1]}", "/static/..%2Fapp.py"]
    assert {served.get(path).status for path in wrong} == {404}
    assert first not in served.get("/").source


def test_a_result_is_deleted_on_request(served):
    before = set(served.files())
    answer = served.fill(gas_table(1))
    assert served.post(f"/results/{answer.token}/delete").status == 303
    assert set(served.files()) <= before
    assert served.get(answer.links("/files/")[0]).status == 404
    assert served.post("/report", workbooks_of=answer.token).status == 404


def test_users_text_stays_text(served):
    name = f"{MARKUP}.csv"
    noted = f"reference,natural-gas,note,{MARKUP}\n".encode()
    old, new = (gas_table(amount, country=MARKUP) + noted for amount in (1, 2))
    filled = served.fill(old, name)
    for answer in (
        filled,
        served.fill(gas_table(MARKUP)),
        served.fill(b"\x00", name),
        served.get(filled.links("/calculation")[0]),
        served.post("/diff", [("old", name, old), ("new", name, new)]),
        served.job("/report", workbooks_of=filled.token),
        served.job("/import", [("file", "a.csv", b"\x00")], country=f'">{MARKUP}'),
        served.get("/template?set=%3Cimg%20src=x%20onerror=alert(1)%3E"),
    ):
        assert "&lt;img src=x onerror" in answer.source
        assert "<img src=x" not in answer.source


def test_an_unexpected_fault_goes_to_the_terminal_alone(tmp_path):
    """The client checks each page for paths and tracebacks."""
    fault = "lambda *given, **_: {}[server.__file__]"
    setup = (
        "import worksheets.jobs.fill as fill, worksheets.web.job_calls as calls; "
        f"fill.read_inputs = calls.compare_files = calls.write_template = {fault}"
    )
    with serving(tmp_path / "tmp", setup) as server:
        compared = server.post("/diff", [("old", "a", b"x"), ("new", "b", b"x")])
        answers = [server.fill(b"x"), compared, server.get("/template")]
        assert ["An unexpected fault" in answer.text for answer in answers] == [True] * 3
        assert server.get("/").status == 200
        assert server.stop(15)[2].count("KeyError") == 3


def test_an_unexpected_fault_in_one_import_spares_the_others(tmp_path):
    setup = (
        "import worksheets.jobs.import_files as job; real = job.OutsideFile; "
        "job.OutsideFile = lambda path: {}[path] if path.name == 'odd.csv' else real(path)"
    )
    balance = (SAMPLES / "balances/balance-slovenia-2019.csv").read_bytes()
    with serving(tmp_path / "tmp", setup) as server:
        answer = server.job("/import", [("file", "odd.csv", b"x"), ("file", "balance.csv", balance)])
    assert "odd.csv An unexpected fault" in answer.text
    assert answer.links("/files/balance.imported.xlsx")


@pytest.mark.parametrize("body", [b"", b"not a form", multipart([("file", "a.csv", b"x")])[:-30]])
def test_a_broken_form(served, body):
    assert served.request("POST", "/fill", body, MULTIPART).status == 400
