"""This module names the search services, and holds the user's settings for them."""

import os
from dataclasses import dataclass

SERVICES = {
    "openverse": "Openverse",
    "commons": "Wikimedia Commons",
    "brave": "Brave Search",
    "searxng": "SearXNG",
}

NOTICES = {
    "openverse": "Made with the Openverse API, but not endorsed or certified by Openverse. "
    "Each image has its own creator and licence.",
    "commons": "Images from Wikimedia Commons. Each has its own creator and licence.",
    "brave": "Powered by Brave Search. Rights stay with each image's owner, "
    "and the images are not stored.",
    "searxng": "Results from your SearXNG server. Rights stay with each image's owner.",
}


@dataclass(frozen=True)
class WebSettings:
    """Says which service to search, and what it must be told.

    `contact` is an e-mail or web address, for which Wikimedia allows a higher rate.
    """

    service: str = "openverse"
    contact: str = ""
    searxng_url: str = ""

    def own_address(self, service: str) -> str:
        """Return the server that the user chose for a service, or "" for the public one."""
        typed = self.searxng_url if service == "searxng" else ""
        return os.environ.get(f"SEMCOLOR_{service.upper()}_URL", "").strip() or typed.strip()

    def contact_details(self) -> str:
        """Return the user's contact address, from the settings or the environment."""
        return self.contact.strip() or os.environ.get("SEMCOLOR_CONTACT", "").strip()

    def services_to_try(self) -> tuple[str, ...]:
        """Return the chosen service, followed by any that may stand in for it."""
        other = {"openverse": "commons", "commons": "openverse"}.get(self.service)
        # Labels meant for the user's own server must not leave it for a public one.
        if other is None or (self.own_address(self.service) and not self.own_address(other)):
            return (self.service,)
        return (self.service, other)
