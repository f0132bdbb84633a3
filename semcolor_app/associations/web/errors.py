"""What can go wrong on the network. Each message is a phrase, to follow "X failed: "."""


class NetworkError(Exception):
    """One request came to nothing."""


class TimedOut(NetworkError):
    def __init__(self) -> None:
        super().__init__("no full answer in time")


class Refused(NetworkError):
    def __init__(self) -> None:
        super().__init__("the address is not on the public web")


class Busy(NetworkError):
    """The same request may succeed after `seconds`."""

    def __init__(self, message: str, seconds: float) -> None:
        super().__init__(message)
        self.seconds = seconds


class Cancelled(Exception):
    """The user stopped the work."""
