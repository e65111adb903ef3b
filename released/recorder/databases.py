"""A throwaway database of each kind, which can be dumped as SQL."""

import contextlib
import glob
import os
import shutil
import socket
import sqlite3
import subprocess
import tempfile

NOBODY = 65534


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


class Sqlite:
    name = "sqlite"

    def __enter__(self):
        self.folder = tempfile.mkdtemp()
        self.file = f"{self.folder}/takt.db"
        self.url = f"sqlite://{self.file}"
        return self

    def __exit__(self, *_):
        shutil.rmtree(self.folder)

    def execute(self, statement):
        with contextlib.closing(sqlite3.connect(self.file)) as connection:
            connection.executescript(statement)

    def dump(self):
        with contextlib.closing(sqlite3.connect(self.file)) as connection:
            return "\n".join(connection.iterdump()) + "\n"


class Postgres:
    name = "postgres"

    def __enter__(self):
        self.folder, port = tempfile.mkdtemp(), free_port()
        # PostgreSQL will not run as root.
        self.user = NOBODY if os.geteuid() == 0 else None
        if self.user:
            os.chown(self.folder, self.user, self.user)
        self.run("initdb", "-D", "data", "-U", "takt", "-A", "trust", "-E", "UTF8", "--locale=C")
        options = f"-p {port} -h 127.0.0.1 -c unix_socket_directories="
        self.run("pg_ctl", "start", "-D", "data", "-l", "log", "-w", "-o", options)
        self.url = f"postgres://takt@127.0.0.1:{port}/takt"
        return self

    def __exit__(self, *_):
        self.run("pg_ctl", "stop", "-D", "data", "-m", "immediate")
        shutil.rmtree(self.folder)

    def run(self, program, *arguments):
        program = max(glob.glob(f"/usr/lib/postgresql/*/bin/{program}"), default=program)
        command = [program, *arguments]
        return subprocess.check_output(command, cwd=self.folder, user=self.user, text=True)

    def execute(self, statement):
        self.run("psql", "--dbname", self.url, "--command", statement)

    def dump(self):
        """Without what only psql, or only this version of the server, understands."""
        dump = self.run("pg_dump", "--inserts", "--no-owner", "--dbname", self.url)
        lines = [line for line in dump.splitlines() if line]
        return "".join(f"{line}\n" for line in lines if not line.startswith(("--", "SET ", "\\")))
