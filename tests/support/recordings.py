"""Decodes and forges recordings with the standard library alone."""

import json
import zlib
from base64 import urlsafe_b64decode, urlsafe_b64encode

from dropdigits.publish import markup


def unpacked(recording):
    version, data = recording.split(".")
    assert version == "1"
    return json.loads(zlib.decompress(urlsafe_b64decode(data + "==")))


def packed(content):
    return "1." + urlsafe_b64encode(zlib.compress(json.dumps(content).encode())).decode().strip("=")


def recording(**attributes):
    return markup.figure(attributes).attributes["recording"]


def recorded(**attributes):
    """The markup of an element that includes its recording."""
    return markup.element(markup.figure({n.replace("_", "-"): v for n, v in attributes.items()}))
