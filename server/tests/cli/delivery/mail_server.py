"""aiosmtpd on loopback. Prints its port, then each mail as Python's own parser reads it.

Usage: mail_server.py starttls|implicit|none, in a folder with certificate.pem and key.pem.
"""

import asyncio
import email
import email.policy
import json
import ssl
import sys

from aiosmtpd.smtp import SMTP, AuthResult


class Handler:
    def __init__(self):
        self.greylisted = False

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address.startswith("unknown@"):
            return f"550 <{address}> is not known here"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        mail = email.message_from_bytes(envelope.content, policy=email.policy.default)
        seen = {
            "recipients": envelope.rcpt_tos,
            "headers": {name.lower(): str(value) for name, value in mail.items()},
            "text": mail.get_content(),
            "tls": server.transport.get_extra_info("ssl_object") is not None,
            "authenticated": bool(session.authenticated),
        }
        print(json.dumps(seen), flush=True)
        if envelope.rcpt_tos[0].startswith("greylisted@") and not self.greylisted:
            self.greylisted = True
            return "451 Try again later"
        return "250 OK"


def authenticate(server, session, envelope, mechanism, given):
    return AuthResult(success=tuple(given) == (b"takt", b"smtp-secret"), handled=False)


async def main(security):
    tls = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    tls.load_cert_chain("certificate.pem", "key.pem")
    handler = Handler()
    server = await asyncio.get_running_loop().create_server(
        lambda: SMTP(
            handler,
            hostname="localhost",
            tls_context=tls if security == "starttls" else None,
            authenticator=authenticate,
            auth_require_tls=False,
        ),
        "127.0.0.1",
        0,
        ssl=tls if security == "implicit" else None,
    )
    print("port", server.sockets[0].getsockname()[1], flush=True)
    await server.serve_forever()


asyncio.run(main(sys.argv[1]))
