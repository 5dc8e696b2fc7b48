"""The signals that ask a process to stop. They stand apart from the pool, which is slow to import."""

import signal

STOP_SIGNALS = [stop for stop in signal.Signals if stop.name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")]
