"""Uses a release as its operator, systems and customers do, under a clock that stands still."""

import contextlib
import html.parser
import http.server
import json
import os
import re
import subprocess
import threading
import urllib.error
import urllib.parse
import urllib.request

SETTINGS = {
    "TAKT_SECRET_KEY": "7e57" * 16,
    "TAKT_LOG": "error",
    "TAKT_RADIUS_SECRET": "a secret of both",
    "TAKT_OPERATOR_LEGAL_NAME": "Beispiel Mobilfunk GmbH",
    "TAKT_OPERATOR_ADDRESS": "Beispielgasse 1, 1010 Wien",
    "TAKT_OPERATOR_EMAIL": "service@example.org",
    "TAKT_OPERATOR_VAT_ID": "ATU00000000",
    "TAKT_OPERATOR_IBAN": "AT483200000012345864",
}


class Release:
    def __init__(self, binary, database):
        self.binary, self.database = binary, database
        self.now = self.origin = self.radius = None
        # The faketime command would stand between us and the server's signals.
        preload = subprocess.check_output(["faketime", "-m", "now", "printenv", "LD_PRELOAD"])
        self.preload = preload.decode().strip()

    def environment(self):
        return SETTINGS | {
            "DATABASE_URL": self.database.url,
            "PATH": os.environ["PATH"],
            "LD_PRELOAD": self.preload,
            "TZ": "UTC",
            "FAKETIME": self.now,
            "FAKETIME_DONT_FAKE_MONOTONIC": "1",
        }

    def run(self, *arguments, input=None, status=0):
        command, environment = [self.binary, *arguments], self.environment()
        done = subprocess.run(command, env=environment, input=input, text=True, capture_output=True)
        assert done.returncode == status, done
        return done.stdout.strip()

    @contextlib.contextmanager
    def serving(self, command="serve", settings=()):
        command = [self.binary, command, "--listen", "127.0.0.1:0", "--radius", "127.0.0.1:0"]
        environment = self.environment() | dict(settings)
        server = subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True)
        try:
            for line in server.stdout:
                if line.startswith("RADIUS"):
                    self.radius = line.split()[-1]
                if line.startswith("Takt is at"):
                    self.origin = line.split()[-1]
                    break
            yield
        finally:
            server.terminate()
            server.wait()

    def api(self, token, path, body=None, headers=()):
        headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json", **dict(headers)}
        data = None if body is None else json.dumps(body).encode()
        return json.loads(send(opener(), f"{self.origin}/api/v1{path}", data, headers)[1])

    def account(self, attributes):
        command = ["radclient", "-q", self.radius, "acct", SETTINGS["TAKT_RADIUS_SECRET"]]
        subprocess.run(command, input=f"NAS-Identifier = ggsn, {attributes}", text=True, check=True)


@contextlib.contextmanager
def busy_sms_gateway():
    """Gives the settings for a gateway on loopback that takes nothing, so messages stay in the outbox."""

    class Busy(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_error(503)

        do_POST = do_GET

        def log_message(self, *_):
            pass

    with http.server.HTTPServer(("127.0.0.1", 0), Busy) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        url = f"http://127.0.0.1:{server.server_port}"
        yield {"TAKT_SMS_URL": url, "TAKT_SMS_USERNAME": "a", "TAKT_SMS_PASSWORD": "b", "TAKT_SMS_SENDER": "Takt"}
        server.shutdown()


def opener(*handlers):
    return urllib.request.build_opener(urllib.request.ProxyHandler({}), *handlers)


def send(through, address, data, headers):
    try:
        with through.open(urllib.request.Request(address, data, headers)) as response:
            return response.url, response.read().decode()
    except urllib.error.HTTPError as error:
        raise AssertionError(f"{address}: {error.code}\n{Page(address, error.read().decode()).text}") from None


class Page(html.parser.HTMLParser):
    def __init__(self, address, body):
        super().__init__()
        self.path, self.body, self.text = urllib.parse.urlsplit(address).path, body, ""
        self.forms = []
        self.feed(body)

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        if tag == "form":
            self.forms.append((attributes.get("action"), {}))
        elif tag == "input" and attributes.get("type") == "hidden":
            self.forms[-1][1][attributes["name"]] = attributes.get("value") or ""

    def handle_data(self, data):
        if self.lasttag not in ("style", "script"):
            self.text += f"{data} "

    def hidden_fields(self, action):
        found = [fields for own, fields in self.forms if own == action]
        assert found, f"{self.path} has no form to {action}:\n{self.text}"
        return found[0]


class Browser(urllib.request.BaseHandler):
    """It keeps cookies itself, since a cookie jar would judge them by the real time."""

    def __init__(self, release):
        self.release, self.cookies, self.page = release, {}, None

    def http_request(self, request):
        request.add_unredirected_header("Cookie", "; ".join(map("=".join, self.cookies.items())))
        return request

    def http_response(self, _, response):
        for cookie in response.headers.get_all("Set-Cookie", []):
            name, value = cookie.split(";")[0].split("=", 1)
            self.cookies[name] = value
        return response

    def open(self, path, data=None, headers=()):
        headers = {"Accept-Language": "en", **dict(headers)}
        self.page = Page(*send(opener(self), self.release.origin + path, data, headers))
        return self

    def get(self, path, **query):
        return self.open(f"{path}?{urllib.parse.urlencode(query)}" if query else path)

    def follow(self, start):
        """Opens the first link whose address starts so."""
        return self.open(re.search(f'href="({start}[^"]*)"', self.page.body)[1])

    def submit(self, action=None, **typed):
        """Sends the page's form to `action`, by default the one to the page itself."""
        action = action or self.page.path
        return self.open(action, urllib.parse.urlencode(self.page.hidden_fields(action) | typed).encode())

    def upload(self, document, **typed):
        fields = self.page.hidden_fields(self.page.path) | typed
        parts = [f'name="{name}"\r\n\r\n{value}' for name, value in fields.items()]
        parts.append(f'name="document"; filename="a.pdf"\r\n\r\n{document}')
        body = "".join(f"--part\r\nContent-Disposition: form-data; {part}\r\n" for part in parts)
        headers = {"Content-Type": "multipart/form-data; boundary=part"}
        return self.open(self.page.path, f"{body}--part--\r\n".encode(), headers)
