import os

from hypothesis import settings

os.environ["QDK_PYTHON_TELEMETRY"] = "none"
os.environ["MPLBACKEND"] = "Agg"
# The tests run side by side, where threads in BLAS would only fight over the cores.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# Many tests start a child process, which would otherwise compile pysym anew.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)

settings.register_profile("quick", derandomize=True, max_examples=25, deadline=None, database=None)
settings.load_profile("quick")
