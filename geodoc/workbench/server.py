"""Serves the workbench to the browser on this computer, and a project's data to its own page alone."""

from __future__ import annotations

import json
import os
import secrets
import sys
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from socketserver import TCPServer
from typing import Any

from geodoc import language
from geodoc.diagnostics import ProjectError, own_fault
from geodoc.files import cause_of
from geodoc.language import msg, translated
from geodoc.resources import TEMPLATES
from geodoc.workbench.actions import ACTIONS
from geodoc.workbench.asking import Asked, Json, Refused, malformed
from geodoc.workbench.preview import Preview
from geodoc.writers import html
from geodoc.writers.policy import NOTHING_ELSE
from geodoc.writers.policy import policy as policy_of

LARGEST_REQUEST = 30_000_000  # bytes: a workbook of 20 MB, in base64

_TYPES = {".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_ASSETS = {f"/{it.name}": it for it in (TEMPLATES / "workbench").iterdir() if it.suffix in _TYPES}
_ASSETS["/"] = _ASSETS["/index.html"]

# frame-src also keeps the report's frame from taking itself to another site.
_OF_THE_PAGE = (
    f"{NOTHING_ELSE}; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "frame-src 'self'; frame-ancestors 'none'; require-trusted-types-for 'script'"
)
# Laying out the whole of a long report would take the browser longer than geodoc takes to build it.
_ONLY_IN_VIEW = b"""<style>@media screen {
  .display, .table, figure { content-visibility: auto; contain-intrinsic-block-size: auto 5em; }
  figure > figcaption { margin-bottom: 0; }
}</style>"""
_ALWAYS = {
    "Cache-Control": "no-store",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "X-DNS-Prefetch-Control": "off",
    "Cross-Origin-Resource-Policy": "same-origin",
}


class Server(ThreadingHTTPServer):
    allow_reuse_address = os.name != "nt"  # there it would let two servers share a port
    request_queue_size = 64  # a page asks for all its modules at once

    def __init__(self, preview: Preview, port: int) -> None:
        super().__init__(("127.0.0.1", port), _Handler)
        self.preview, self.token = preview, secrets.token_urlsafe(18)
        self.language = language.asked_for() or "id"
        # After the #, the token is in no request's address, and so in no referrer or log.
        self.url = f"http://127.0.0.1:{self.server_address[1]}/#{self.token}"

    def server_bind(self) -> None:
        TCPServer.server_bind(self)  # without HTTPServer's look-up of its own name

    def handle_error(self, request: Any, client_address: Any) -> None:
        """A page that is closed while it is being answered is no error."""
        if not isinstance(sys.exception(), OSError):
            super().handle_error(request, client_address)


class _Handler(BaseHTTPRequestHandler):
    server: Server
    timeout = 60  # s, for a request that never ends
    default_request_version = "HTTP/1.0"  # so that even a garbled one gets a status

    def do_GET(self) -> None:
        path, state = self.path.partition("?")[0], self.server.preview.state
        if not self._host():
            self.send_error(HTTPStatus.FORBIDDEN)
        elif asset := _ASSETS.get(path):
            self._send(asset.read_bytes(), _TYPES[asset.suffix])
        elif path == "/words":
            self._send_json({"language": self.server.language, "indonesian": language.catalogue()})
        elif state.key and _is_same(path, f"/report/{state.key}"):
            framed = f"sandbox allow-scripts; frame-ancestors http://{self._host()}"
            page = state.page.whole().encode().replace(b"</head>", _ONLY_IN_VIEW + b"</head>", 1)
            self._send(page, "text/html", policy=f"{policy_of(html.script())}; {framed}")
        else:
            self.send_error(HTTPStatus.NOT_FOUND)

    def do_POST(self) -> None:
        language.chosen.set("en" if self.headers.get("Accept-Language") == "en" else "id")
        try:
            answer = self._answer()
        except Refused as refused:
            self._send_json({"message": translated(refused.message), **refused.details}, refused.status)
        else:
            if isinstance(answer, bytes):
                self._send(answer, "application/octet-stream")
            else:
                self._send_json(answer)

    def _answer(self) -> Json | bytes:
        is_own_page = self._host() and self.headers.get("Origin") == f"http://{self._host()}"
        if not (
            is_own_page and _is_same(self.headers.get("Authorization", ""), f"Bearer {self.server.token}")
        ):
            raise Refused(msg("This page is not the one that geodoc opened."), HTTPStatus.UNAUTHORIZED)
        asked = Asked.parse(self._body())
        if not (action := ACTIONS.get(self.path.removeprefix("/"))):
            raise malformed(HTTPStatus.NOT_FOUND)
        try:
            return action(self.server.preview, asked)
        except Refused:
            raise
        except ProjectError as error:
            cause = error.diagnostics[0].message if error.diagnostics else ""
            raise Refused(msg("Mend the error in the project first: {cause}", cause=cause)) from None
        except OSError as error:
            raise Refused(msg("The file cannot be read or saved: {cause}", cause=cause_of(error))) from None
        except Exception as error:
            raise Refused(own_fault(error), HTTPStatus.INTERNAL_SERVER_ERROR) from None

    def _body(self) -> bytes:
        length = self.headers.get("Content-Length", "")
        if not (length.isascii() and length.isdigit() and len(length) < 20):
            raise malformed(HTTPStatus.LENGTH_REQUIRED)
        if int(length) > LARGEST_REQUEST:
            raise malformed(HTTPStatus.REQUEST_ENTITY_TOO_LARGE)
        return self.rfile.read(int(length))

    def _host(self) -> str | None:
        """A web site could point a name of its own at this address, and so pass for the workbench."""
        host = self.headers.get("Host", "")
        name, _, port = host.partition(":")  # the port is another where it is forwarded
        return host if name in ("127.0.0.1", "localhost") and (port.isdigit() or not port) else None

    def _send_json(self, answer: Json, status: HTTPStatus = HTTPStatus.OK) -> None:
        self._send(json.dumps(answer).encode(), "application/json", status)

    def _send(
        self, content: bytes, kind: str, status: int = HTTPStatus.OK, policy: str = _OF_THE_PAGE
    ) -> None:
        self.send_response(status)
        own = {"Content-Type": f"{kind}; charset=utf-8", "Content-Length": str(len(content))}
        for name, value in {**own, "Content-Security-Policy": policy, **_ALWAYS}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(content)

    def send_error(self, code: int, message: str | None = None, explain: str | None = None) -> None:
        """An unknown method or version of HTTP is the request's fault, and not the server's."""
        self._send(
            b"", "text/plain", code if code < HTTPStatus.INTERNAL_SERVER_ERROR else HTTPStatus.BAD_REQUEST
        )

    def log_message(self, format: str, *args: Any) -> None:
        """The terminal is for the project's messages."""


def _is_same(given: str, secret: str) -> bool:
    return secrets.compare_digest(given.encode(), secret.encode())
