"""This module holds a server's reply, and turns its status into an error."""

import time
from collections.abc import Mapping
from dataclasses import dataclass
from email.utils import mktime_tz, parsedate_tz

from semcolor_app.associations.web.errors import NetworkError, ServerBusy

_THROTTLED_SECONDS = 5
_SERVER_ERROR_SECONDS = 1
_LONGEST_WAIT = 24 * 3600


@dataclass(frozen=True)
class Reply:
    """Holds a server's whole reply. The names of `headers` are in lower case."""

    status: int
    headers: Mapping[str, str]
    body: bytes

    def retry_after(self, default: float) -> float:
        """Return the seconds to wait, which the server gives as a number or a date (RFC 9110)."""
        value = self.headers.get("retry-after", "").strip()
        seconds = default
        if value.replace(".", "", 1).isdecimal():
            seconds = float(value)
        elif (date := parsedate_tz(value)) and date[0] <= 9999:
            seconds = mktime_tz(date) - time.time()
        return min(max(seconds, 0), _LONGEST_WAIT)

    def content(self) -> bytes:
        """Return the body, or raise the NetworkError that the status stands for."""
        if self.status == 429:
            raise ServerBusy("too many requests", self.retry_after(_THROTTLED_SECONDS))
        if self.status >= 500:
            raise ServerBusy(f"server error {self.status}", self.retry_after(_SERVER_ERROR_SECONDS))
        if self.status != 200:
            raise NetworkError("not found" if self.status == 404 else f"HTTP status {self.status}")
        return self.body
