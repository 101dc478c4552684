import csv
import io

import numpy as np
import pytest

from dcbench import InputError
from dcbench.formats.csv_table import read_table

ROWS = [{"name": "été", "value": "1.50"}, {"name": "b", "value": "-1234.5"}]


@pytest.mark.parametrize(
    "content",
    [
        "name,value\nété,1.50\nb,-1234.5\n",
        "name;value\r\nété;1,50\r\nb;-1.234,5\r\n".encode("cp1252"),
        "name\tvalue\nété\t1,50\nb\t−1\u202f234,5\n".encode("utf-16"),
        'name,value\nété,"1,50"\nb,"-1234,5"\n'.encode("utf-8-sig"),
        'Table 3,,\n,,\n# a remark, with "a quote\n name , value,\n été , 1.50,\n\nb,"-1,234.5",\n,,\n',
        "```csv\nname,value\ne\u0301te\u0301,1.50\nb,-1234.5\n```\n",
        b"name,value\n\xe9t\xc3\xa9,1.50\nb,-1234.5\n",
        "Table 3, second run\nname;value\nété;1,50\nb;-1234,5\n",
        "sep=;\nNAME;Value\nété;1.50\nNAME;Value\nb;-1234.5",
    ],
)
def test_tables_as_spreadsheets_save_them(write, content):
    assert read_table(write("t.csv", content), known=("name", "value")) == ROWS
    if "NAME" not in str(content):
        assert read_table(write("t.csv", content)) == ROWS


def test_text_stays_text(write):
    text = 'name,rows,value,note\n1d2,"4,10",1.5D+02,"a; b\n\n# c"\n#7,,0.10\n'
    assert read_table(write("t.csv", text)) == [
        {"name": "1d2", "rows": "4,10", "value": "1.5e+02", "note": "a; b\n\n# c"},
        {"name": "#7", "rows": "", "value": "0.10", "note": ""},
    ]


def test_round_trips_whatever_the_cells_hold(write):
    rng = np.random.default_rng(0)
    for delimiter in ",;\t" * 30:
        rows = [{k: "x" + "".join(rng.choice(list('a,;\t"\n#é'), 4)) + "x" for k in "abc"} for _ in range(3)]
        text = io.StringIO()
        writer = csv.DictWriter(text, "abc", delimiter=delimiter)
        writer.writeheader()
        writer.writerows(rows)
        assert read_table(write("t.csv", text.getvalue())) == rows


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("name,value\na,1,5\nb,2,5\n", "line 2: 3 cells under a header of 2"),
        ('name,value\na,"1,234"\n', "line 2: '1,234' may be a decimal or a thousand"),
        ("name;value\na;0.5\nb;1,234\n", "line 3: '1,234' may be"),
        ("name,name\na,b\n", "line 1: the column 'name' appears twice"),
        ("1,2\n3,4\n", "line 1: the first row holds only numbers"),
        ('name,value\na,"1\nb,2\n', "line 2: a quotation mark is never closed"),
        ("\n# nothing\n", "the file is empty"),
    ],
)
def test_refusals(write, text, cause):
    with pytest.raises(InputError, match=r"t\.csv") as caught:
        read_table(write("t.csv", text))
    assert cause in str(caught.value)
