import pytest

from couplingcad.inputs.sheets._decimal_separators import detect_decimal_separators


@pytest.mark.parametrize(
    ("columns", "delimiter", "expected"),
    [
        ({0: ["9.5"], 1: ["1.500"]}, ";", ""),
        ({0: ["9.5"], 1: ["1.500"]}, ",", "."),
        ({0: ["9.5"], 1: ["1.500"], 2: ["0.25"]}, ";", "."),
    ],
)
def test_a_separator_is_confirmed_only_by_two_sources(columns, delimiter, expected):
    assert detect_decimal_separators(columns, delimiter)[1].confirmed == expected
