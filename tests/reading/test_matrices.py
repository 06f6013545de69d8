"""Matrix files as programs save them, and the check that their columns are orthonormal."""

import io
import json
import pickle
import warnings
import zipfile

import numpy as np
import pytest
import scipy.io
import scipy.linalg
import scipy.sparse
from hypothesis import given
from hypothesis import strategies as st

from pysym import InputError, LimitError
from pysym._reading.arrays import as_matrix
from pysym._reading.matrix_file import read_array
from pysym._reading.text import naming_file
from pysym._targets.orbitals import checked_orbitals

REAL = [[0.6, 0], [-0.8, 0], [0, 1]]
COMPLEX = [[1 + 2j, -0.5j], [3, 0.25 - 1j]]


def isometry(rows, columns, kind=float, seed=0):
    real, imaginary = np.random.default_rng(seed).normal(size=(2, rows, columns))
    return np.linalg.qr(real + 1j * imaginary if kind is complex else real).Q


def saved(save, *arguments, **options):
    stream = io.BytesIO()
    save(stream, *arguments, **options)
    return stream.getvalue()


def read_matrix(path):
    array = read_array(path)
    with naming_file(path):
        return as_matrix(array)


@pytest.fixture
def read(tmp_path):
    def read(content):
        (tmp_path / "matrix").write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_matrix(tmp_path / "matrix")

    return read


@pytest.mark.parametrize("kind", [float, complex])
@pytest.mark.parametrize("shape", [(1, 1), (5, 1), (3, 2), (12, 9)])
def test_what_numpy_and_python_write(read, shape, kind):
    matrix = isometry(*shape, kind)
    if shape[1] > 2:
        matrix[0, 0], matrix[1, 1] = 0, 0.5
    for content in (
        saved(np.save, matrix),
        saved(np.save, np.asfortranarray(matrix)),
        saved(np.save, matrix.astype(matrix.dtype.newbyteorder())),
        *(saved(np.savetxt, matrix, delimiter=mark, header="a, b; c") for mark in (" ", ",", "\t", ";", ", ")),
        str(matrix),
        repr(matrix),
        str(matrix.tolist()),
        json.dumps(np.stack([matrix.real, matrix.imag], axis=-1).tolist(), indent=1),
        json.dumps(matrix.astype(str).tolist()),
    ):
        found = read(content)
        assert found.dtype == kind and found.shape == shape and np.allclose(found, matrix, atol=1e-8), content


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("   6.0e-01   0.0e+00\r\n  -8.0e-01   0.0e+00\r\n   0.0e+00   1.0e+00\r\n", REAL),
        ("0,6;0\r-0,8;0\r0;1", REAL),
        ("sep=;\nfirst;second;;\n0,6;0;;\n−0,8;0;;\n0;1;;\n;;;\n", REAL),
        ('"0,6","0"\n"-0,8","0"\n"0","1"', REAL),
        ("0,6 0\n-0,8 0\n0 1", REAL),
        ("\ufeffMO 1,MO 2\n0.6,0\n-0.8,0\n0,1", REAL),
        ("Orbitals of 3 sites\nMO 1  MO 2\n0.6 0\n-0.8 0\n0 1", REAL),
        ("a\tb\n0,6\t0\n-0,8\t0\n0\t1".encode("utf-16"), REAL),
        ("Löwdin;b\n0,6;0\n-0,8;0\n0;1".encode("cp1252"), REAL),
        (",0,1\n0,0.6,0.0\n1,-0.8,0.0\n2,0.0,1.0", REAL),
        ('"","V1","V2"\n"1",0.6,0\n"2",-0.8,0\n"3",0,1', REAL),
        ("     0    1\n0  0.6  0.0\n1 -0.8  0.0\n2  0.0  1.0", REAL),
        ("basis,a,b\nLi 1s,0.6,0\nLi 2s,-0.8,0\nH 1s,0,1", REAL),
        (",0,1\n1s,0.6,0\n2s,-0.8,0\n2p,0,1", REAL),
        (",,\n,a,b\n,0.6,0\n,-0.8,0\n,0,1", REAL),
        ("% saved\n6D-1 0 # first\n\n-.8 0\n0 1.", REAL),
        ("C = [0.6 0; -0.8 0; 0 1];", REAL),
        ("C =\n\n 0.6 0\n -0.8 0\n 0 1", REAL),
        ("1+2i,0-0.5i\n3+0i,0.25-1i", COMPLEX),
        ("1 + 2i   0 - 0.5i\n3 + 0i   0.25 - 1i", COMPLEX),
        ("1+2i;-0,5i\n3;0,25-i", COMPLEX),
        ("# name: C\n# type: complex matrix\n (1,2) (0,-0.5)\n (3,0) (0.25,-1)", COMPLEX),
        ('[[[1, 2], "-0.5i"], [3, "0.25 - 1j"]]', COMPLEX),
        ('```json\n// saved\n[[[1, 2], "-0.5i"], [3, [0.25, -1]],]\n```', COMPLEX),
        ("1 -1i\n1 1i", [[1, -1j], [1, 1j]]),
        ("0,1\n1,0", [[0, 1], [1, 0]]),
        ("1,0\n0,1\n0,0", [[1, 0], [0, 1], [0, 0]]),
        ("0.0\n0.6\n0.8", [[0], [0.6], [0.8]]),
        ("0,6;\n0,8;", [[0.6], [0.8]]),
        ("[0.6, 0.8]", [[0.6], [0.8]]),
        ("[0.6+0.j  0. -0.8j]", [[0.6], [-0.8j]]),
    ],
)
def test_what_matlab_and_spreadsheets_write(read, content, expected):
    assert read(content).tolist() == expected


def workbook(stream):
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("xl/workbook.xml", "")


def npy_header(shape):
    return saved(np.lib.format.write_array_header_1_0, {"descr": "<f8", "fortran_order": False, "shape": shape})


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("0,1\n0.6,0.8\n0.8,-0.6", "line 1: .* may be a header.*header=False"),
        ("0\n0.6\n0.8", "line 1: .* may be a header.*write 0.0"),
        ("0,0.6,0.8\n1,0.8,-0.6", "line 1: .* may be an index.*index=False"),
        ("2,3\n0.6,0.8\n0.8,-0.6", "line 1: .* may be a header"),
        ("a,b\n0.6,\n0.8,", "line 1 names more columns than the rows fill"),
        ("[50%\n]", "'50%' is not a number"),
        ("0,1.0\n1,0.0", "line 1: .* may be an index"),
        ("1,0\n0,0", "line 1: '1,0' may be one number"),
        ("site,a\n1,0.6\n2,0.8", "line 2: .* may be an index"),
        (",a\n1,0.6\n0,0.8", "line 2: .* does not count the rows in order"),
        ("0,6\n0,8", "line 1: '0,6' may be one number with a decimal comma"),
        ("1,234;0\n0.5;1", "line 1 has a comma in a number, and line 2 a decimal point"),
        ("0.6 +0i\n0 -0.8i", "line 1: .* imaginary part may be an entry of its own"),
        ("[1 0\n 0 1]", "may be rows, or one vector"),
        ("0.6,0\n0.8\n0,1", "line 2 has 1 entry, but line 1 has 2"),
        ("0.6,,0\n0.8,0,1", "line 1 has an empty cell"),
        ("0.6x\n0.8", "line 1: '0.6x' is not a number"),
        ("x,0.6\n0.8,0.1", "line 1: 'x' is not a number"),
        ("#N/A,0.6\n0.8,0.1", "line 1: '#N/A' is not a number"),
        ("NA\n1.0", "line 1: 'NA' is not a number"),
        ("1.0 0\nnan 1", "line 2: 'nan' is not a finite"),
        ("1.0e-03 *\n1.5 2.5\n3.5 4.5", "line 1"),
        ("# name: a\n1\n# name: b\n0", "several Octave variables"),
        ("# type: diagonal matrix\n1\n1", "does not list rows"),
        (str(np.eye(100)), "leaves entries out"),
        ("[[1, 0], [0]]", "row 2 has 1 entry"),
        ("[[1, 0], [0, true]]", "row 2: 'True' is not a number"),
        ("[[1, 0], [0, NaN]]", "row 2: 'nan' is not a finite"),
        ("[[1, 0], [0, 1]", "brackets do not match"),
        ("[" * 50_000 + "]" * 50_000, "neither valid JSON"),
        ('{"C": [[1]]}', "list of rows"),
        ("[]", "empty"),
        (" \n# nothing\n", "empty"),
        ("only,words", "no row of numbers"),
        (saved(np.save, np.array([{}, 1])), "pickled objects"),
        (saved(np.save, np.eye(2, dtype=bool)), "type bool"),
        (saved(np.save, np.ones((2, 2, 2))), r"shape \(2, 2, 2\)"),
        (saved(np.save, np.eye(2))[:-1], "cut short"),
        (saved(np.save, np.eye(2)) * 2, "more than one array"),
        (saved(np.save, np.eye(2))[:30], "header .* is broken"),
        (npy_header((-1, 2)), "holds no matrix"),
        (saved(np.savez, np.eye(2)), r"\.npz archive"),
        (saved(scipy.io.savemat, {"C": np.eye(2)}), r"\.mat file"),
        (saved(workbook), r"\.xlsx.*as CSV"),
        (pickle.dumps([[1]]), "pickle"),
        (np.eye(3).tobytes(), "binary file"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "bytes",
)
def test_ambiguous_and_broken_files_name_the_cause(read, content, message):
    with pytest.raises(InputError, match=f"matrix: .*{message}"):
        read(content)


def test_limits(read):
    for content in (npy_header((10**6, 10**6)), "0\n" * 70_000, "0 " * (2**20 + 1), b" " * (2**24 + 1)):
        with pytest.raises(LimitError, match="limit"):
            read(content)
    with pytest.raises(LimitError, match=r"basis functions|entries"):
        checked_orbitals(scipy.sparse.coo_array((2**25, 2**25)))


def test_a_npy_file_is_mapped_whatever_its_size(tmp_path, monkeypatch):
    monkeypatch.setattr("pysym._support.limits.FILE_BYTES", 100)
    np.save(tmp_path / "large.npy", isometry(64, 3))
    found = read_matrix(tmp_path / "large.npy")
    assert (found == isometry(64, 3)).all() and not found.flags.writeable and not found.flags.owndata


@given(st.lists(st.sampled_from([*'01,;\t\n "[]()-+.ij#%e', "0.5", "a", "nan"]), max_size=14).map("".join))
def test_any_text_gives_a_matrix_or_a_message(tmp_path_factory, text):
    path = tmp_path_factory.getbasetemp() / "any"
    path.write_text(text)
    try:
        assert read_matrix(path).ndim == 2
    except InputError as error:
        assert str(path) in str(error)


def test_standard_input(monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(saved(np.save, REAL))))
    assert checked_orbitals("-").tolist() == REAL


@pytest.mark.filterwarnings("error")
def test_exact_orbitals_pass_unchanged_and_in_silence():
    matrix = isometry(9, 4, complex)
    found = checked_orbitals(matrix)
    assert (found == matrix).all() and not np.shares_memory(found, matrix)
    assert checked_orbitals([0.6, 0.8 + 0j]).tolist() == [[0.6], [0.8]]
    assert checked_orbitals(np.eye(2, dtype=complex)).dtype == float
    single = checked_orbitals(matrix.astype(np.complex64))
    assert np.abs(single.conj().T @ single - np.eye(4)).max() < 1e-13


@pytest.mark.parametrize("decimals", [3, 4, 6])
@pytest.mark.parametrize(
    "matrix", [isometry(2, 2), isometry(32, 5, complex), isometry(64, 64), np.full((4095, 1), 4095**-0.5)]
)
def test_rounding_is_repaired_by_the_nearest_isometry(matrix, decimals):
    rounded = matrix.round(decimals)
    with pytest.warns(UserWarning, match=r"orthonormal only to \d.*moved by more than \d"):
        found = checked_orbitals(rounded)
    assert np.abs(found - scipy.linalg.polar(rounded)[0]).max() < 1e-12


def test_a_repair_keeps_blocks_of_zeros():
    rounded = scipy.linalg.block_diag(isometry(6, 2), isometry(6, 3)).round(3)[::-1, [0, 2, 1, 3, 4]]
    with warnings.catch_warnings(action="ignore"):
        assert ((checked_orbitals(rounded) == 0) == (rounded == 0)).all()


@pytest.mark.parametrize(
    ("matrix", "message"),
    [
        ([[1, 0.6], [0, 0.8]], r"columns 0 and 1 have an overlap of 0\.6.*S\^\(1/2\) C"),
        ([1, 1], r"column 0 has norm 1\.41421, which is off by 0\.414"),
        (isometry(200, 3) * 1.002, "off by 0.002"),
        (isometry(8, 3).round(2), "at least 3 decimals"),
        (isometry(8, 3).T, "8 of them, but only 3 rows.*transpose"),
        ([[1e300], [1e300]], "size 1e"),
        ([[1, 0], [0]], "rows of equal length"),
        ([[True, 0.0], [0, 1]], "numbers, not True"),
        (np.eye(2, dtype=bool), "numbers, not True"),
        ([["1"]], "numbers, not '1'"),
        ([[1], [np.nan]], r"entry \[1, 0\] .* NaN"),
        ([10**400], "infinite"),
        (np.ones((2, 3, 3)), "each spin"),
        ([], "empty"),
        (None, "not None"),
        ("no such file", "no such file: cannot read"),
    ],
)
def test_other_orbitals_are_refused(matrix, message):
    with pytest.raises(InputError, match=message):
        checked_orbitals(matrix)
