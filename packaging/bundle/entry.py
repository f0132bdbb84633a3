"""This script is where the bundle starts."""

import os
import sys

from semcolor_app.__main__ import main

if sys.platform == "linux":
    # The loader has read this already. A browser that we start must not get our libraries.
    os.environ["LD_LIBRARY_PATH"] = os.environ.get("LD_LIBRARY_PATH_ORIG", "")

sys.exit(main())
