"""What Excel's limits count in a formula, measured with openpyxl's tokenizer and not with our own."""

from dataclasses import dataclass, field

from openpyxl.formula.tokenizer import Token, Tokenizer

# The arguments, counted from 0, that take a range without array evaluation.
RANGE_ARGUMENTS = {
    "SUM": range(255),
    "COUNT": range(255),
    "SUMIFS": (0, *range(1, 255, 2)),
    "INDEX": (0,),
    "MATCH": (1,),
    "VLOOKUP": (1,),
}


@dataclass
class Shape:
    functions: set = field(default_factory=set)
    levels: int = 0
    arguments: int = 0
    # Ranges and constants that stand where one value is expected.
    arrays: list = field(default_factory=list)


def shape_of(formula, range_names=()):
    shape = Shape()
    calls = []
    tokens = [token for token in Tokenizer(formula).items if token.type != Token.WSPACE]
    for position, token in enumerate(tokens):
        if token.type == Token.FUNC and token.subtype == Token.OPEN:
            calls.append([token.value[:-1], 0])
            shape.functions.add(token.value[:-1])
            shape.levels = max(shape.levels, len(calls))
        elif token.type == Token.FUNC:
            shape.arguments = max(shape.arguments, calls.pop()[1] + 1)
        elif token.type == Token.SEP and calls:
            calls[-1][1] += 1
        elif token.type == Token.ARRAY:
            shape.arrays.append(token.value)
        elif token.subtype == Token.RANGE and (":" in token.value or token.value in range_names):
            name, argument = calls[-1] if calls else ("", 0)
            beside = {own.type for own in tokens[position - 1 : position + 2 : 2]}
            if argument not in RANGE_ARGUMENTS.get(name, ()) or not beside <= {Token.FUNC, Token.SEP}:
                shape.arrays.append(token.value)
    return shape


def formula_cells(workbook):
    cells = (cell for sheet in workbook for row in sheet.iter_rows() for cell in row)
    return [cell for cell in cells if cell.data_type == "f"]


def hidden_columns(sheet):
    spans = (own for own in sheet.column_dimensions.values() if own.hidden)
    return {column for own in spans for column in range(own.min, own.max + 1)}
