"""Writes DIALECT.sql, the database as a release left it, and DIALECT.json, what it then answered."""

import json
import pathlib
import re
import sys

import story
from databases import Postgres, Sqlite
from release import SETTINGS, Release


def answers_about(played, line):
    """The test asks the same, in the same way."""
    browser = played.sign_in(line)
    browser.get("/confirm-identity").submit(password=played.noted["passwords"][line])
    export = json.loads(browser.get("/settings/export/download").page.body)
    period = {"from": "2026-09-01", "to": "2026-12-01", "format": "csv"}
    return {
        "line": played.release.api(played.noted["operator_token"], f"/lines/{line}"),
        "export": export,
        "statement": browser.get("/statements/download", **period).page.body.splitlines(),
    }


def record(binary, database):
    release = Release(binary, database)
    played = story.Story(release)
    played.play()
    dump = database.dump()
    tables = set(re.findall(r'^CREATE TABLE (?:public\.)?"?(\w+)', dump, re.M))
    empty = tables - set(re.findall(r'^INSERT INTO (?:public\.)?"?(\w+)', dump, re.M))
    assert not empty, f"story.py leaves no row in {sorted(empty)}"

    release.now = story.END
    played.noted["staff_code"] = played.staff_code()
    with release.serving():
        lines = {line: answers_about(played, line) for line in story.LINES}
    repeated = {"top_up": story.TOP_UP, "line": story.NEW_LINE, "record": story.RECORD}
    return dump, {"settings": SETTINGS, **played.noted, "repeated": repeated, "lines": lines}


def main(binary, folder):
    files = {}
    for kind in (Sqlite, Postgres):
        with kind() as database:
            dump, answers = record(binary, database)
        files[f"{kind.name}.sql"] = dump
        files[f"{kind.name}.json"] = json.dumps(answers, indent=1, ensure_ascii=False) + "\n"
    folder.mkdir(parents=True)
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main(sys.argv[1], pathlib.Path(sys.argv[2]))
