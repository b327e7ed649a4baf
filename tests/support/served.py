"""A workbench in this process, and the two ways to reach it."""

import base64
import http.client
import json
import threading
from contextlib import contextmanager
from urllib.parse import urlsplit

from geodoc.workbench.actions import ACTIONS
from geodoc.workbench.asking import Asked
from geodoc.workbench.server import Server
from geodoc.workbench.serving import preview_of

FOOTING = """geodoc: 1
title: Fondasi
soil:
  layers:
    - {bottom: 8 m, gamma: 18 kN/m³, c: 5 kPa, phi: 30°}
sketches: false
sections:
  # tentang tapak
  - title: Tapak
    method: terzaghi
    given:
      shape: square
      Df: 1,25 m
      B: 2 m

  - title: Kesimpulan
    text: Selesai.
"""
AREA = "geodoc: 1\ntitle: Luas\nsections:\n  - title: Pelat\n    given:\n      B: 3 m\n    steps: [A = B^2]\n"


def opened(folder, text):
    """Gives a function that asks as the page does, with no server between."""
    (folder / "proyek.yaml").write_text(text, encoding="utf-8")
    preview = preview_of(folder)
    return lambda action, **fields: ACTIONS[action](preview, Asked(fields))


def upload(name, content):
    data = content.encode() if isinstance(content, str) else content
    return {"name": name, "content": base64.b64encode(data).decode()}


@contextmanager
def running(path):
    server, is_over = Server(preview_of(path), 0), threading.Event()

    def watch():
        server.preview.wake()
        while not is_over.is_set():
            server.preview.look()

    watcher = threading.Thread(target=watch)
    watcher.start()
    threading.Thread(target=server.serve_forever, args=[0.02]).start()
    try:
        yield server
    finally:
        is_over.set()
        watcher.join()
        server.shutdown()
        server.server_close()


def request(server, path, body=None, **changed):
    host = urlsplit(server.url).netloc
    headers = {"Host": host, "Origin": f"http://{host}", "Authorization": f"Bearer {server.token}"} | changed
    connection = http.client.HTTPConnection(host, timeout=30)
    data = body if isinstance(body, bytes | None) else json.dumps(body).encode()
    connection.request("GET" if body is None else "POST", path, data, {k: v for k, v in headers.items() if v})
    response = connection.getresponse()
    response.content = response.read()
    connection.close()
    return response
