"""This module keeps the services' answers and thumbnails on disk."""

from semcolor_app.common.disk_cache import DiskCache
from semcolor_app.common.limits import MEGABYTE

SEARCH_CACHE = DiskCache("search", 200 * MEGABYTE)

search_cache_size = SEARCH_CACHE.size
clear_search_cache = SEARCH_CACHE.clear
