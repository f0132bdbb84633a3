"""This module connects to one server through requests, which no other module imports."""

import contextlib
import socket
import threading
from collections.abc import Mapping
from typing import Any
from urllib.parse import urlsplit

import requests
import urllib3
from requests.adapters import HTTPAdapter
from requests.utils import select_proxy
from urllib3.util.connection import create_connection

from semcolor_app.associations.web.addresses import Origin, resolve
from semcolor_app.associations.web.errors import Cancelled, NetworkError, TimedOut
from semcolor_app.associations.web.reply import Reply
from semcolor_app.common.limits import MEGABYTE

_CONNECT_SECONDS = 4
_CHUNK_BYTES = 1 << 16


class Connection(HTTPAdapter):
    """Talks to one server, and lets another thread abort the request.

    It is used without a Session, which would add cookies and .netrc passwords and follow redirects.
    """

    def __init__(self, origin: Origin, *, public_only: bool) -> None:
        super().__init__(pool_connections=1, pool_maxsize=1)
        self.origin = origin
        self._public_only = public_only
        self._proxied = False
        self._pool: urllib3.HTTPConnectionPool | None = None
        self._lock = threading.Lock()
        self._handle: socket.socket | None = None
        self._is_aborted = False

    def get(self, url: str, headers: Mapping[str, str], limit: int, seconds: float) -> Reply:
        agent = f"{headers['User-Agent']} {requests.utils.default_user_agent()}"
        try:
            sent = {**headers, "User-Agent": agent, "Accept-Encoding": "gzip"}
            request = requests.Request("GET", url, sent).prepare()
            url = str(request.url)  # With its host spelled as it will be sent.
            with requests.Session() as session:
                system: Any = session.merge_environment_settings(url, {}, True, None, None)
            self._proxied = bool(select_proxy(url, system["proxies"]))
            if self._proxied and self._public_only:
                # The proxy does the connecting, and on some networks it alone can look names up.
                with contextlib.suppress(socket.gaierror):
                    resolve(str(urlsplit(url).hostname), self.origin.port, public_only=True)
            with self.send(request, timeout=seconds, **system) as response:
                fields = {name.lower(): value for name, value in response.headers.items()}
                body = b"" if response.is_redirect else _read(response, limit)
                return Reply(response.status_code, fields, body)
        except (OSError, ValueError, urllib3.exceptions.HTTPError) as error:
            # The library's own messages quote addresses and headers, which may hold secrets.
            raise _network_error(error) from None

    def abort(self) -> None:
        """End the connection for good, waking a thread that waits on it."""
        with self._lock:
            self._is_aborted = True
            self._drop_handle()
            if self._pool is not None:
                self._pool.close()

    def get_connection_with_tls_context(self, *args: Any, **kwargs: Any) -> Any:
        """Have the pool open its sockets through `_connect`."""
        pool: Any = super().get_connection_with_tls_context(*args, **kwargs)
        if pool is not self._pool:
            owner, base = self, pool.ConnectionCls

            def new_socket(connection: Any) -> socket.socket:
                if hasattr(connection, "_socks_options"):  # A SOCKS proxy has its own handshake.
                    return owner._keep(base._new_conn(connection))
                return owner._connect(connection.host, connection.port)

            pool.ConnectionCls = type(base.__name__, (base,), {"_new_conn": new_socket})
            self._pool = pool
        return pool

    def _connect(self, host: str, port: int) -> socket.socket:
        *others, last = resolve(host, port, public_only=self._public_only and not self._proxied)
        for number in others:
            with contextlib.suppress(OSError):
                return self._keep(create_connection((number, port), _CONNECT_SECONDS))
        return self._keep(create_connection((last, port), _CONNECT_SECONDS))

    def _keep(self, connected: socket.socket) -> socket.socket:
        with self._lock:
            if self._is_aborted:
                connected.close()
                raise Cancelled
            self._drop_handle()
            # TLS takes the socket over, so `abort` needs a handle of its own.
            self._handle = connected.dup()
        return connected

    def _drop_handle(self) -> None:
        if self._handle is not None:
            with self._handle, contextlib.suppress(OSError):
                self._handle.shutdown(socket.SHUT_RDWR)
            self._handle = None


def _read(response: requests.Response, limit: int) -> bytes:
    too_large = NetworkError(f"over the {limit / MEGABYTE:g} MB limit")
    declared = response.headers.get("Content-Length", "")
    if declared.isdecimal() and float(declared) > limit:
        raise too_large
    body = bytearray()
    for chunk in response.iter_content(_CHUNK_BYTES):
        body += chunk
        if len(body) > limit:
            raise too_large
    return bytes(body)


def _network_error(error: Exception) -> NetworkError:
    errors = requests.exceptions
    cause: BaseException | None = error
    while cause is not None:
        if isinstance(cause, TimeoutError):
            return TimedOut()
        cause = cause.__context__
    if isinstance(error, errors.ProxyError):
        return NetworkError("no connection through the proxy")
    if isinstance(error, errors.SSLError):
        return NetworkError("no secure connection; the server's certificate may not be valid")
    if isinstance(error, errors.ChunkedEncodingError | errors.ContentDecodingError):
        return NetworkError("the answer was cut short or damaged")
    if isinstance(error, ValueError):
        return NetworkError("the address is not usable")
    return NetworkError("no connection")
