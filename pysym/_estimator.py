"""The calls to the QDK's resource estimator."""

from __future__ import annotations

import contextlib
import io
import tempfile
import threading
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ._qdk import _qdk

_estimating = threading.Lock()


def estimate(
    counts: Mapping[str, int], qubit_model: str, settings: Mapping[str, Any], code: str, error_budget: float
) -> list[dict[str, Any]]:
    """The resource estimator's frontier for logical counts, on models from `qdk.qre.models`."""
    _qdk()
    from qdk import qre
    from qdk.estimator import LogicalCounts
    from qdk.qre import models, property_keys
    from qdk.qre.application import QSharpApplication

    # Its cache is written without a lock, which a pool of processes could corrupt. Unused, it still makes its folder.
    codes = getattr(models, code).q()
    factories = models.RoundBasedFactory.q(code_query=codes, use_cache=False, cache_dir=Path(tempfile.gettempdir()))
    # It prints a report when it finds nothing. Two threads must not swap standard output at once.
    with _estimating, contextlib.redirect_stdout(io.StringIO()):
        table = qre.estimate(
            QSharpApplication(LogicalCounts(dict(counts))),
            getattr(models, qubit_model)(**settings),
            codes * factories,
            qre.PSSPC.q(num_ts_per_rotation=list(range(6, 33))) * qre.LatticeSurgery.q(),
            max_error=error_budget,
        )
    return [
        {
            "physical_qubits": entry.qubits,
            "runtime_ns": entry.runtime,
            "error": entry.error,
            "t_per_rotation": entry.properties[property_keys.NUM_TS_PER_ROTATION],
        }
        for entry in table
    ]
