"""This module names the network's errors. Each message is a phrase that follows "X failed: "."""


class NetworkError(Exception):
    """One request failed."""


class TimedOut(NetworkError):
    """The server did not finish its answer in time."""

    def __init__(self) -> None:
        super().__init__("no full answer in time")


class AddressRefused(NetworkError):
    """The address leads somewhere other than the public web."""

    def __init__(self) -> None:
        super().__init__("the address is not on the public web")


class ServerBusy(NetworkError):
    """The server is busy, and the same request may succeed after `seconds`."""

    def __init__(self, message: str, seconds: float) -> None:
        super().__init__(message)
        self.seconds = seconds


class Cancelled(Exception):
    """The user stopped the work."""
