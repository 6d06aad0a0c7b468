import worksheets
from tests.support import SAMPLES, table


def test_a_finding_that_recurs_has_one_line(tmp_path):
    # The Guidelines have no CH4 factor for biodiesel on the road.
    fuels = {2017: "biodiesels", 2018: "biodiesels", 2019: "lpg", 2020: "biodiesels"}
    row = "cover year value={}\ncombustion 1 category=1.A.3.b; fuel={}; unit=TJ; A=10"
    paths = [table(tmp_path / f"{year}.csv", row.format(year, fuel)) for year, fuel in fuels.items()]
    page = worksheets.report(paths, tmp_path / "a.html", draws=100).read_text("utf-8")
    assert page.count("The Guidelines have no") == 1
    assert "<td>2017–2018, 2020</td>" in page


def test_memo_items_have_an_interval_and_only_national_totals_their_drivers(tmp_path):
    sample = SAMPLES / "values/example-sectoral.csv"
    page = worksheets.report(sample, tmp_path / "a.html", draws=100).read_text("utf-8")
    assert "<td>1.D.1.a International aviation, CH₄</td>" in page.partition("<h2>Uncertainty")[2]
    assert page.count("what drives the interval") == 3
