"""A real HTTP server on loopback that answers as the four services' documentation says."""

import io
import json
import threading
import zlib
from dataclasses import dataclass
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

from PIL import Image

from semcolor_app.associations.web import rate_limit

APIS = {
    "openverse": "/v1/images/",
    "commons": "/w/api.php",
    "brave": "/res/v1/images/search",
    "searxng": "/search",
}
KEY = "BSA-test-key"


def png(name):
    """A small picture that differs with its name."""
    file = io.BytesIO()
    Image.new("RGB", (12, 12), f"#{zlib.crc32(name.encode()) & 0xFFFFFF:06x}").save(file, "PNG")
    return file.getvalue()


@dataclass
class Request:
    target: str
    path: str
    query: dict
    headers: object
    time: float


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_GET(self):
        url = urlsplit(self.path)
        self.query = dict(parse_qsl(url.query))
        self.name = url.path.rpartition("/")[2]
        server = self.server
        server.requests.append(
            Request(self.path, url.path, self.query, self.headers, rate_limit.monotonic())
        )
        answers = [answer for start, answer in server.routes.items() if url.path.startswith(start)]
        self.usual = lambda: answers[0](self)
        (answers[-1] if answers else answer(404))(self)

    def reply(self, status=200, body=b"", headers=None):
        body = body if isinstance(body, bytes) else json.dumps(body).encode()
        self.send_response(status)
        for name, value in {"Content-Length": len(body), **(headers or {})}.items():
            if value is not None:
                self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


def answer(status=200, body=b"", headers=None):
    return lambda handler: handler.reply(status, body, headers)


def image(handler):
    handler.reply(200, png(handler.name), {"Content-Type": "image/png"})


def stall(handler):
    handler.server.stalled.set()
    handler.server.closing.wait(30)
    handler.close_connection = True


def trickle(start):
    """Send a byte now and then, so that no single read ever times out."""

    def respond(handler):
        handler.close_connection = True
        try:
            handler.wfile.write(start)
            for _ in range(1500):
                handler.server.stalled.set()
                if handler.server.closing.wait(0.02):
                    return
                handler.wfile.write(b"x")
        except OSError:
            handler.server.hung_up.set()

    return respond


def at_first(*answers):
    """Give these answers, one each, and the usual one after that."""
    left = list(answers)
    return lambda handler: left.pop(0)(handler) if left else handler.usual()


class Server(ThreadingHTTPServer):
    """`routes` maps the start of a path to its answer; the last that matches is used."""

    request_queue_size = 32

    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.requests = []
        self.available = {"photo": 3, "clipart": 2}
        self.edit = lambda result: result
        self.stalled, self.hung_up, self.closing = (threading.Event() for _ in range(3))
        self.routes = {"/thumb/": image, "/full/": image}
        self.routes |= {path: getattr(self, f"_{service}") for service, path in APIS.items()}
        threading.Thread(target=self.serve_forever, args=(0.005,), daemon=True).start()

    def server_bind(self):
        self.socket.bind(self.server_address)  # Without the look-up of this machine's name.
        self.server_port = self.socket.getsockname()[1]

    def handle_error(self, *_):
        """Clients hang up on purpose."""

    def stop(self):
        self.closing.set()
        self.shutdown()
        self.server_close()

    def override(self, path, respond):
        self.routes[path[:-1] if path in self.routes else path] = respond

    def asked(self, start):
        return [r for r in self.requests if r.path.startswith(APIS.get(start, start))]

    def _names(self, clipart, start, count):
        kind = "clipart" if clipart else "photo"
        return [f"{kind}{n:02}" for n in range(self.available[kind])][start : start + count]

    def _openverse(self, handler):
        page, size = int(handler.query.get("page", 1)), int(handler.query.get("page_size", 20))
        if size > 20 or page * size > 240:
            return handler.reply(401, {"detail": "page_size may not exceed 20"})
        clipart = handler.query.get("category") == "illustration"
        results = [
            {
                "title": name,
                "url": f"{self.url}/full/{name}",
                "thumbnail": f"{self.url}/thumb/{name}",
                "foreign_landing_url": f"https://photos.example/{name}",
                "creator": "A creator",
                "license": "by-sa",
                "license_version": "2.0",
                "filetype": None,
                "mature": False,
            }
            for name in self._names(clipart, (page - 1) * size, size)
        ]
        pages = -(-len(self._names(clipart, 0, 240)) // size)
        return handler.reply(200, {"page_count": pages, "results": list(map(self.edit, results))})

    def _commons(self, handler):
        offset, limit = int(handler.query.get("gsroffset", 0)), int(handler.query["gsrlimit"])
        clipart = handler.query["gsrsearch"].endswith("filetype:drawing")
        credits = {
            "Artist": {"value": '<a href="//wiki.example/User:A">A &amp; B</a>'},
            "LicenseShortName": {"value": "CC BY 4.0"},
        }
        pages = [
            {
                "title": f"File:{name}",
                "index": index,
                "imageinfo": [
                    {
                        "thumburl": f"{self.url}/thumb/{name}",
                        "url": f"{self.url}/full/{name}",
                        "descriptionurl": f"https://photos.example/{name}",
                        "extmetadata": credits,
                    }
                ],
            }
            for index, name in enumerate(self._names(clipart, offset, limit), offset + 1)
        ]
        body = {"batchcomplete": True}
        if pages:
            body["query"] = {"pages": list(map(self.edit, reversed(pages)))}
        if self._names(clipart, offset + limit, 1):
            body["continue"] = {"gsroffset": offset + limit, "continue": "gsroffset||"}
        handler.reply(200, body)

    def _brave(self, handler):
        if handler.headers["X-Subscription-Token"] != KEY:
            return handler.reply(422, {"error": {"code": "SUBSCRIPTION_TOKEN_INVALID"}})
        clipart = handler.query["q"].endswith(" clipart")
        results = [
            {
                "title": name,
                "url": f"https://photos.example/{name}",
                "source": "photos.example",
                "thumbnail": {"src": f"{self.url}/thumb/{name}"},
                "properties": {"url": f"{self.url}/full/{name}"},
            }
            for name in self._names(clipart, 0, int(handler.query["count"]))
        ]
        return handler.reply(200, {"results": list(map(self.edit, results))})

    def _searxng(self, handler):
        clipart = handler.query["q"].endswith(" clipart")
        results = [
            {
                "title": name,
                "url": f"https://photos.example/{name}",
                "thumbnail_src": f"{self.url}/thumb/{name}",
                "img_src": f"{self.url}/full/{name}",
            }
            for name in self._names(clipart, (int(handler.query["pageno"]) - 1) * 25, 25)
        ]
        handler.reply(200, {"results": list(map(self.edit, results)), "unresponsive_engines": []})
