import json
from http.client import HTTPConnection

import pytest

from poncelet.cli import main
from poncelet.web import answers, downloads, server
from poncelet.words import Words, languages
from support.walls import HANDBOOK


def ask(port, route, body=None, **headers):
    connection = HTTPConnection("127.0.0.1", port, timeout=60)
    data = body if body is None or isinstance(body, bytes) else json.dumps(body)
    connection.request("GET" if body is None else "POST", route, data, headers)
    with connection.getresponse() as reply:
        return reply.status, reply.read()


def test_listens_on_loopback_only():
    with server.listen(0) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


def test_foreign_host_and_origin_are_refused(port):
    assert ask(port, "/", Host=f"localhost:{port}")[0] == 200
    assert ask(port, "/", Host="example.org")[0] == 400
    assert ask(port, "/api/solve", {"problem": HANDBOOK}, Origin="https://example.org")[0] == 403


def test_oversized_request_is_refused_before_it_is_sent(port):
    assert ask(port, "/api/solve", b"{}", **{"Content-Length": "50000000"})[0] == 413


@pytest.mark.parametrize(
    "route", ["/../server.py", "/static/page.css", "/examples.json", "/%2e%2e/__init__.py"]
)
def test_only_its_own_files_are_served(port, route):
    assert ask(port, route)[0] == 404


def test_a_path_is_never_read(port, tmp_path):
    (path := tmp_path / "wall.json").write_text(json.dumps(HANDBOOK))
    for body in ({"problem": str(path)}, {"text": str(path)}, {"path": str(path)}):
        assert ask(port, "/api/solve", body)[0] == 422


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"\xff",
        b"[" * 100_000,
        b"{}",
        {"problem": HANDBOOK, "lang": "../en"},
        {"problem": HANDBOOK, "step": "x"},
    ],
    ids=range(6),
)
def test_bad_request_gets_a_message(port, body):
    status, reply = ask(port, "/api/solve", body)
    assert status == 422
    assert json.loads(reply)["error"]["message"]


def test_errors_speak_the_page_s_language(port):
    error = json.loads(ask(port, "/api/solve?lang=ru", {"problem": HANDBOOK | {"ground": {"slope": 40}}})[1])[
        "error"
    ]
    assert error["field"] == "ground.slope"
    assert "равновеси" in error["message"].lower()


def test_taken_port_is_an_error(port, capsys):
    assert main(["serve", "--port", str(port)]) == 2
    assert "--port" in capsys.readouterr().err


@pytest.mark.parametrize("example", answers.wording("en")["examples"], ids=lambda example: example["name"])
def test_every_example_opens_and_its_text_says_the_same(example):
    first = answers.solved(answers.Ask(text=example["text"]))
    assert answers.uploaded(first["text"].encode())["problem"] == first["problem"]
    assert all(f"page.figure_{name}" in Words(lang) for name in first["figures"] for lang in languages())


@pytest.mark.parametrize(
    ("kind", "extension"),
    [("figure", name) for name in downloads.FIGURE_FORMATS]
    + [("report", name) for name in downloads.REPORT_FORMATS]
    + [("player", "html")],
)
def test_every_download(kind, extension):
    file = downloads.download(
        answers.Ask(problem=HANDBOOK | {"title": "../a/b"}, kind=kind, format=extension)
    )
    assert file.name.startswith("a-b")
    assert file.name.endswith(extension)
    signs = {
        "svg": b"<svg",
        "pdf": b"%PDF",
        "png": b"PNG",
        "dxf": b"SECTION",
        "tex": b"tikzpicture",
        "docx": b"word/",
        "html": b"<html",
    }
    assert signs[extension] in file.data
