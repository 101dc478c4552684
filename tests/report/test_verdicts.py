import pytest

from dcbench.report.verdicts import Comparison, read_number


@pytest.mark.parametrize(
    ("options", "printed", "ours", "verdict"),
    [
        ({"rule": "minimum"}, "-1.23e+02", -123.4, "reproduced"),
        ({"rule": "minimum"}, "-1.23e+02", -123.6, "better"),
        ({"rule": "minimum"}, "-1.230e+02", -122.9, "worse"),
        ({"rule": "maximum"}, "10", 11, "better"),
        ({"rule": "count"}, "10", 11, "worse"),
        ({"rule": "value"}, "0.33", 0.32, "worse"),
        ({"rule": "value", "units": 1}, "0.66", 2 / 3, "reproduced"),
        ({"rule": "value"}, "2/3", 0.6667, "worse"),
        ({"rule": "value", "rtol": 1e-3}, "2/3", 0.6667, "reproduced"),
        ({"rule": "zero"}, "2.5e-008", -3e-10, "reproduced"),
        ({"rule": "zero"}, "2.5e-05", 1e-7, "better"),
        ({"rule": "zero"}, "0.00000e+00", 1e-5, "worse"),
    ],
)
def test_the_printed_digits_set_the_tolerance(options, printed, ours, verdict):
    assert Comparison(**options).judge(read_number(printed), ours)[0] == verdict


@pytest.mark.parametrize("text", ["", "-", "nan", "inf", "fail", "1/0"])
def test_words_are_not_numbers(text):
    assert read_number(text) is None
