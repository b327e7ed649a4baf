"""Keeps a web page from running a script or reaching the network, whoever wrote its template."""

from __future__ import annotations

import re
from base64 import b64encode
from hashlib import sha256

NOTHING_ELSE = "default-src 'none'; base-uri 'none'; form-action 'none'"

# A policy does not stop a page that moves on by itself, or a browser that connects ahead of time.
_ESCAPES = re.compile(r"(?i)<(?=script|link|i?frame|base|object|embed|portal|fencedframe)|(?=http-equiv)")
_OWN_POLICY = re.compile(r'(?i)<meta http-equiv="Content-Security-Policy"[^<>]*>\n?')
_DOCTYPE = re.compile(r"(?i)\A\s*<!doctype[^<>]*>\n?")


def digest_of(script: str) -> str:
    return b64encode(sha256(script.encode()).digest()).decode()


def policy(script: str) -> str:
    """Allows this script, and what the page itself holds."""
    held = "style-src 'unsafe-inline'; font-src data:; img-src data:"
    return f"{NOTHING_ELSE}; {held}; script-src 'sha256-{digest_of(script)}'"


def secured(page: str, body: str, script: str) -> str:
    """Puts the policy before all that a project's template wrote around the `body` and the `script`."""
    head = (
        '<!DOCTYPE html>\n<meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{policy(script)}">\n'
        '<meta http-equiv="x-dns-prefetch-control" content="off">\n'
    )
    tag = f'<script type="module">{script}</script>'
    around = _OWN_POLICY.sub("", _DOCTYPE.sub("", page)).split(body)
    return head + body.join(tag.join(map(_disarmed, part.split(tag))) for part in around)


def _disarmed(markup: str) -> str:
    """<link> becomes <no-link>, which means nothing to a browser, and a script's text is hidden."""
    markup = re.sub(r"(?i)<(/?)script\b", r"<\1template", markup)
    return _ESCAPES.sub(lambda found: f"{found[0]}no-", markup)
