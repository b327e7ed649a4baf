"""Who may ask the server, and what comes of a bad request."""

import socket

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from geodoc.workbench.actions import ACTIONS
from geodoc.workbench.server import LARGEST_REQUEST
from geodoc.workbench.serving import preview_of
from served import AREA, request, running, upload


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    outer = tmp_path_factory.mktemp("outer")
    (outer / "inner").mkdir()
    (outer / "secret.yaml").write_text("secret")
    (outer / "inner" / "proyek.yaml").write_text(AREA)
    with running(outer / "inner") as server:
        while server.preview.state.is_busy:
            server.preview.after(server.preview.state.turn, 1)
        yield server


@pytest.mark.parametrize(
    "changed",
    [
        {"Authorization": None},
        {"Authorization": "Bearer é"},
        {"Origin": None},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
        {"Host": "elsewhere.test", "Origin": "http://elsewhere.test"},
    ],
)
def test_only_its_own_page_is_answered(server, changed):
    assert request(server, "/folder", {}).status == 200
    assert {request(server, f"/{action}", {}, **changed).status for action in ACTIONS} == {401}


def test_no_address_alone_gives_the_projects_data(server):
    paths = ("/", "/proyek.yaml", "/report/", "/report/x", "/../page.html.j2", "/news")
    assert [request(server, path).status for path in paths] == [200, 404, 404, 404, 404, 404]
    assert request(server, "/", Host="elsewhere.test").status == 403
    assert "frame-ancestors 'none'" in request(server, "/").headers["Content-Security-Policy"]
    report = request(server, f"/report/{server.preview.state.key}")
    assert "sandbox allow-scripts;" in report.headers["Content-Security-Policy"]


@pytest.mark.parametrize(
    "name",
    ["../secret.yaml", "link.yaml", "Buka geodoc.cmd", "a.py", ".github/a.yaml", "a.cmd:b.yaml", "con.csv"],
)
def test_only_a_projects_own_files_are_read_or_written(server, name):
    folder = server.preview.folder.path
    if name == "link.yaml":
        (folder / name).symlink_to(folder.parent / "secret.yaml")
    for action in ("/read", "/save", "/settle"):
        assert request(server, action, {"file": name, "text": "x", "version": ""}).status == 403
    assert (folder.parent / "secret.yaml").read_text() == "secret"


def test_a_request_that_is_too_large_or_garbled(server):
    assert request(server, "/save", b"", **{"Content-Length": str(LARGEST_REQUEST + 1)}).status == 413
    for body in (b"{", b"[" * 100_000, b'{"file": "a.yaml", "text": "\\ud800", "version": ""}'):
        assert request(server, "/save", body).status == 400
    for line in (b"\x00\xff", b"PUT / HTTP/1.1", b"GET / HTTP/9.9"):
        with socket.create_connection(server.server_address) as connection:
            connection.sendall(line + b"\r\n\r\n")
            assert connection.recv(12) == b"HTTP/1.0 400"


WORDS = "a.yaml a\0.yaml terzaghi slope B z strata layers sondir oedometer cases 1e999 [ 1;2 A m"
TEXTS = st.sampled_from(["", "x" * 300 + ".csv", *WORDS.split()]) | st.text(max_size=8)
VALUES = (
    TEXTS
    | st.none()
    | st.integers()
    | st.lists(TEXTS, max_size=2)
    | st.dictionaries(TEXTS, TEXTS, max_size=2)
)
NAMES = "file text version notice method place values units kind sheet columns skip options companion"
KEYS = st.sampled_from(NAMES.split())
SOUND = {"file": "a.yaml", "text": "", "version": "", "method": "slope", "place": "0 in 0 Luas", "title": ""}


@settings(max_examples=200)
@given(st.sampled_from(sorted(ACTIONS)), st.dictionaries(KEYS, VALUES, max_size=3))
def test_no_request_is_a_fault_of_the_server(server, action, changed):
    fields = {**SOUND, "turn": "", "target": "new", **upload("a.csv", "z;qc (MPa)\n1;2\n2;3"), **changed}
    response = request(server, f"/{action}", fields)
    assert response.status < 500, response.content


def test_a_confined_workbench_reads_nothing_outside_its_folder(tmp_path):
    (tmp_path / "inner").mkdir()
    (tmp_path / "bab.yaml").write_text(AREA)
    (tmp_path / "inner" / "proyek.yaml").write_text("geodoc: 1\nchapters: [../bab.yaml]\n")
    preview = preview_of(tmp_path / "inner")
    for is_confined, errors in ((True, 1), (False, 0)):
        preview.is_confined = is_confined
        preview.wake()
        preview.look()
        assert len(preview.state.errors) == errors
        assert ("Pelat" in preview.state.page.whole()) == (not errors)
