"""The HTML pages and their scripts and styles, served from the package."""

from collections.abc import Callable, Iterable
from pathlib import Path

from fastapi import APIRouter
from fastapi.responses import FileResponse

_FOLDER = Path(__file__).parent
_PUBLIC_FILES = ("base.css", "login.css", "icon.svg", "dom.js", "http.js", "login.js")
# Not `mimetypes`: the Windows registry can call scripts text/plain, which browsers refuse to run as modules.
_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


def _sender(file: Path) -> Callable[[], FileResponse]:
    return lambda: FileResponse(file, media_type=_MEDIA_TYPES[file.suffix])


def _router(pages: dict[str, str], static_files: Iterable[Path]) -> APIRouter:
    router = APIRouter(include_in_schema=False)
    files = {path: _FOLDER / "html" / name for path, name in pages.items()}
    files |= {f"/{file.relative_to(_FOLDER).as_posix()}": file for file in static_files}
    for path, file in files.items():
        router.add_api_route(path, _sender(file), methods=["GET", "HEAD"])
    return router


def public_pages_router() -> APIRouter:
    """The login page, and only the files that it needs."""
    return _router({"/login": "login.html"}, (_FOLDER / "static" / name for name in _PUBLIC_FILES))


def pages_router(live: bool) -> APIRouter:
    pages = {"/api/docs": "api.html"}
    pages |= {"/": "console.html", "/earpiece": "earpiece.html"} if live else {"/": "no-feed.html"}
    files = (_FOLDER / "static").rglob("*")
    return _router(
        pages, (file for file in files if file.suffix in _MEDIA_TYPES and file.name not in _PUBLIC_FILES)
    )
