"""What the benchmark compares with. Run as `python peers.py NAME OUTPUT_FOLDER WORKBOOK...`."""

import sys


def bare(source: str, target: str) -> None:
    # openpyxl imports numpy where it finds it. Our command spares itself that, so the peer does too.
    sys.modules["numpy"] = None  # type: ignore[assignment]
    import openpyxl

    openpyxl.load_workbook(source).save(target)


def with_formulas(source: str, target: str) -> None:
    import formulas

    model = formulas.ExcelModel().loads(source).finish()
    model.calculate()
    model.write(dirpath=target.removesuffix(".xlsx"))


def with_ironcalc(source: str, target: str) -> None:
    import ironcalc

    model = ironcalc.load_from_xlsx(source, "en", "UTC")
    model.evaluate()
    model.save_to_xlsx(target)


if __name__ == "__main__":
    peer = {"openpyxl": bare, "formulas": with_formulas, "ironcalc": with_ironcalc}[sys.argv[1]]
    for number, workbook in enumerate(sys.argv[3:]):
        peer(workbook, f"{sys.argv[2]}/{number}.xlsx")
