"""For start.cmd: exits 63 if this Python can run codecheck. SciPy has no 32-bit builds."""

import sys

sys.exit(63 if sys.version_info >= (3, 11) and sys.maxsize > 2**32 else 1)
