"""Recognises what servers send in place of a file while they say that all is well."""

import re

_LEAD = rb"(?is)(\xef\xbb\xbf)?\s*"
_DRIVE_QUOTA = re.compile(rb"(?i)Drive - Quota exceeded|too many users have viewed or downloaded")
_WEB_PAGE = re.compile(_LEAD + rb"<")
_JSON = re.compile(_LEAD + rb'(\[\s*)?\{\s*["}]')
_JSON_ERROR = re.compile(_LEAD + rb'\{\s*"(status|message|errors?)"')
_LFS_POINTER = re.compile(_LEAD + rb"version https://git-lfs\.")
_ERROR_LINE = re.compile(
    _LEAD + rb"([45]\d\d\W+)?(error|not found|forbidden|unauthori[sz]ed|access denied"
    rb"|too many requests|rate limit|service unavailable|bad gateway|internal server error)"
    rb"[^\n]*\s*$"
)


def impostor(start: bytes, name: str) -> str | None:
    """What came in place of the file `name`, if its first bytes show that something did."""
    if _WEB_PAGE.match(start):
        if _DRIVE_QUOTA.search(start):
            return "Google Drive's download quota for it is used up, which can last a day"
        if not name.endswith((".html", ".htm")):
            return "a web page came in its place, perhaps a proxy's or a login"
    elif _LFS_POINTER.match(start):
        return "a Git LFS pointer came in its place"
    elif _ERROR_LINE.match(start) or (_JSON_ERROR if name.endswith(".json") else _JSON).match(
        start
    ):
        words = " ".join(start[:200].decode(errors="replace").split())
        return f"a message came in its place: {words!r}"
    return None
