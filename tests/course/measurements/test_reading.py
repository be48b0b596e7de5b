import io
import zipfile
from datetime import datetime, timedelta

import numpy as np
import pytest
from openpyxl import Workbook

from course.errors import InputError
from course.measurements.options import Source
from course.measurements.reading import read_record
from course.settings.data_file import DataFile

T = np.arange(12) / 25
XY = np.column_stack([0.4 * np.cos(9 * T), 0.25 * np.sin(9 * T)]).round(5)


def rows(pattern, comma=False, xy=XY):
    lines = [
        pattern.format(t=t, x=x, y=y, n=n, m=n + 1) for n, (t, (x, y)) in enumerate(zip(T, xy, strict=True))
    ]
    return "\n".join(lines).replace(".", "," if comma else ".") + "\n"


def read(content, **options):
    data = DataFile("f", content.encode("cp1252") if isinstance(content, str) else content)
    return read_record(Source.read({"data": data, **options}))


def workbook(*sheets):
    book, file = Workbook(), io.BytesIO()
    for index, table in enumerate(sheets):
        sheet = book.create_sheet(f"essai {index}")
        for row in table:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


def ods():
    file, cell = io.BytesIO(), '<t:table-cell o:value="{}"/>'
    body = rows("<t:table-row>" + "".join(cell.format(f"{{{each}}}") for each in "txy") + "</t:table-row>")
    head = "".join(f"<t:table-cell><p>{each}</p></t:table-cell>" for each in ("t (s)", "X1 (m)", "Y1 (m)"))
    urn = "urn:oasis:names:tc:opendocument:xmlns"
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr(
            "content.xml",
            f'<d xmlns:t="{urn}:table:1.0" xmlns:o="{urn}:office:1.0"><t:table>'
            f"<t:table-row>{head}</t:table-row>"
            f'{body}<t:table-row t:number-rows-repeated="1048000"/></t:table></d>',
        )
    return file.getvalue()


TABLE = [["TP 3"], [], ["t (s)", "x (m)", "y (m)"], *np.column_stack([T, XY]).tolist()]
TABS, PLAIN = rows("{t}\t{x}\t{y}", True), "t;x;y\n" + rows("{t};{x};{y}", True)
REGRESSI = "EVARISTE REGRESSI WINDOWS 1.0\n£4 NOM VAR\nt\nv\nx\ny\n£4 GENRE VAR\n0\n1\n0\n0\n"
REGRESSI += "£4 UNITE VAR\ns\nm/s\nm\nm\n£1 PAGE COMMENT\n\n&12 VALEUR VAR\n" + rows(" {t:E}  {x:E}  {y:E} ")
TWO_BODIES = "#multi:\n,A,,B,,\nt,x,y,x,y,\n" + rows("{t},0,1,{x},{y},")
FILES = {
    "Tracker": (",masse A,,\nt,x,y,vx,\n" + rows("{t:.6E},{x:.6E},{y:.6E},,"), {}, None),
    "Tracker, with pixels": ("t,x,y,pixel_{x},pixel_{y}\n" + rows("{t},{x},{y},{n},{m}"), {}, None),
    "Tracker, two bodies": (TWO_BODIES, {"columns": "x=4,y=5"}, None),
    "Pymecavideo": (
        "#pymecavideo\n#suivi de 1 point(s)\n#temps en seconde, positions en mètre\n#\n" + TABS,
        {},
        1,
    ),
    "Pymecavideo 8": (
        "# version = pymecavideo 8.0\n# temps en seconde, positions en mètre\nt\tx1\ty1\n" + TABS,
        {},
        1,
    ),
    "AviMéca": ("Pointages AviMéca\nt\tx\ty\ns\tm\tm\n" + TABS, {}, 1),
    "Regressi text": ("t\tx\ty\ns\tm\tm\nTemps\tAbscisse\tOrdonnée\n" + TABS, {}, 1),
    "Regressi": (REGRESSI, {}, 1),
    "Latis Pro": ("Temps;Mouvement X;Temps;Mouvement Y\n" + rows("{t};{x};{t};{y}", True), {}, None),
    "xlsx": (workbook(TABLE), {}, 1),
    "second sheet": (workbook([["t", "x", "y"], [1, 2, 3]], TABLE), {"sheet": "Essai 1"}, 1),
    "ods": (ods(), {}, 1),
    "spaces": ("t (s)  x (cm)  y (cm)\n" + rows("{t}  {x}  {y}", True), {}, 0.01),
    "quoted": ("y [mm],x [mm],t/s\n" + rows('"{y}"|"{x}"|"{t}"', True).replace("|", ","), {}, 0.001),
    "no time": (rows("{x};{y}"), {"interval": "1/25", "units": "cm"}, 0.01),
    "frames": ("image;x en cm;y en cm\n" + rows("{n};{x};{y}"), {"interval": "40 ms"}, 0.01),
    "units in cells": ("t;x;y\n" + rows("{t} s;{x} cm;{y} cm", True), {}, 0.01),
    "footer": (PLAIN + "\nMoyenne;0,1;0,2\n", {}, None),
    "across": ("\n".join(";".join(map(str, each)) for each in zip(*TABLE[2:], strict=True)), {}, 1),
}


@pytest.mark.parametrize("name", FILES)
def test_exports(name):
    content, options, metres = FILES[name]
    record = read(content, **options)
    assert record.times == pytest.approx(T)
    assert record.lengths == pytest.approx(XY)
    assert record.length.size == metres


def test_rounded_times_are_those_of_the_frames():
    frames = np.delete(np.arange(40), [7, 20, 21])
    record = read("t;x;y\n" + "".join(f"{n / 30:.2f};{n};{n * n}\n" for n in frames))
    assert record.times == pytest.approx(frames / 30, abs=5e-4)


@pytest.mark.parametrize(("gap", "lost"), [("", True), (";", True), ("0.1;", True), ("", False)])
def test_a_blank_is_a_lost_frame_if_the_body_went_on(gap, lost):
    lines = rows("{x};{y}").split("\n")
    lines[5 : 5 + lost] = [gap]
    assert read("x;y\n" + "\n".join(lines), interval=0.04).times == pytest.approx(np.delete(T, [5] * lost))


@pytest.mark.parametrize(
    "form", ["%Y-%m-%d", "%d/%m/%Y", "%m/%d/%y %H:%M", "%d %b %Y", "A.D. %Y-%b-%d %H:%M:%S"]
)
def test_dates(form):
    days = [(datetime(2024, 2, 1) + timedelta(5 * n)).strftime(form) for n in range(12)]
    record = read("Date;x;y\n" + "".join(f"{day};{x};{y}\n" for day, (x, y) in zip(days, XY, strict=True)))
    assert (record.times.tolist(), record.time.size) == (list(range(0, 60, 5)), 86400)


def test_horizons_and_polar_ephemerides():
    text = "Output units : AU-D\nJDTDB\n X Y Z\n$$SOE\n"
    text += (
        rows("24600{m:02}.5 = A.D. 2023\n X ={x:E} Y ={y:E} Z = 0.0\n VX= 1.0 VY= 2.0 VZ= 3.0")
        + "$$EOE\n1 2 3"
    )
    record = read(text)
    assert (np.ptp(record.times), record.length.name) == (11, "au")
    assert record.lengths[:, :2] == pytest.approx(XY)
    assert read("jour;r (ua);angle (°)\n0;2;0\n5;3;90\n").lengths == pytest.approx(np.array([[2, 0], [0, 3]]))


def test_a_table_of_orbits():
    record = read("Astre;Rayon (km);Période (jours);Demi-grand axe (10^3 km);T²\nIo;1 822;1,769;421,8;3,1\n")
    assert (record.names, record.times, record.lengths, record.length.size) == (["Io"], 1.769, 421.8, 1e6)


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (TWO_BODIES, "line 3.*--columns x=2,y=3"),
        (rows("{x};{y};{x}"), "line 1.*--columns"),
        ("Temps;Mouvement X;Temps\n" + rows("{t};{x};{t}"), "line 1.*--columns"),
        ("t;v_{x};v_{y}\n" + rows("{t};{x};{y}"), "line 1.*--columns"),
        ("t;EA0 (V);EA1 (V)\n" + rows("{t};{x};{y}"), "line 1.*--columns"),
        ("x;y\n" + rows("{x};{y}"), "line 2.*--interval"),
        ("date;x;y\n" + rows("01/{m:02}/2024;{x};{y}"), "line 3.*--dates"),
        ("nom\ta\tT\nA\t5.2\t4,333\nB\t1.5\t687.0\n", "line 2.*--decimal"),
        ("t;r;theta\n0;1;0,1\n1;1;0,3\n", "line 2.*--units"),
        (workbook(TABLE, TABLE), "--sheet"),
        (PLAIN.replace("0,4;0,0", "0,4;o,0"), 'line 2: "o,0" is not a number'),
        (PLAIN.replace(";", ","), "line 2.*semicolons"),
        (PLAIN + "0,04;1;1\n", "line 14.*line 3"),
        ("t;x;y\n" + "1;2;3\n" * 21_000, "20000 rows"),
        (b"PK\x03\x04 cut short", "cannot be read"),
        ("", "no table"),
    ],
    ids=range(16),
)
def test_what_is_in_doubt_is_asked(content, said):
    with pytest.raises(InputError, match=said):
        read(content)
