"""Keeps requests within what a server allows, and reads how long it tells us to wait."""

import re
import time
from collections import defaultdict
from collections.abc import Mapping
from email.utils import mktime_tz, parsedate_tz
from urllib.parse import urlsplit

from maxsat_bench.terminal import say

# So many requests in so many seconds. Zenodo counts ranges too.
ALLOWANCES = {"zenodo.org": (133, 60), "archive.softwareheritage.org": (120, 3600)}

_asked: dict[str, list[float]] = defaultdict(list)


def await_turn(url: str) -> None:
    host = urlsplit(url).netloc
    if host not in ALLOWANCES:
        return
    (count, seconds), asked = ALLOWANCES[host], _asked[host]
    # A second more, since the server's clock starts when a request arrives.
    if len(asked) >= count and (wait := asked[-count] + seconds + 1 - time.monotonic()) > 0:
        if wait > 2:
            say(f"{host} allows {count} requests in {seconds:,} s; waiting {wait:,.0f} s")
        time.sleep(wait)
    asked.append(time.monotonic())


def told_wait(headers: Mapping[str, str]) -> float | None:
    """The seconds that a refusal asks us to wait."""
    after, reset = (headers.get(name, "").strip() for name in ("Retry-After", "X-RateLimit-Reset"))
    if re.fullmatch(r"[0-9]+(\.[0-9]*)?", after):
        return float(after)
    now = _moment(headers.get("Date", "")) or time.time()
    if until := _moment(after):
        return max(until - now, 0)
    if reset.isdecimal() and headers.get("X-RateLimit-Remaining") == "0":
        return max(float(reset) - now, 0)
    return None


def _moment(text: str) -> int | None:
    parts = parsedate_tz(text)
    return mktime_tz(parts) if parts and parts[0] < 10_000 else None
