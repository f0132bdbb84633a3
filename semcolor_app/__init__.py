"""Chart colors that mean their categories. Only the names in `__all__` are public."""

from semcolor_app.api.suggestion import Suggestion, suggest
from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.version import __version__

__all__ = ["SemcolorError", "Suggestion", "__version__", "suggest"]
