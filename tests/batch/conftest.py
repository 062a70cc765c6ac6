import json
from pathlib import Path

import pytest

from poncelet.cli import main


@pytest.fixture
def batch(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def running(content, *flags):
        Path("table").write_bytes(content.encode() if isinstance(content, str) else content)
        code = main(["batch", "table", "--json", *flags])
        return code, json.loads(capsys.readouterr().out)

    return running
