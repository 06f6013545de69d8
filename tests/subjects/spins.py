"""Dicke states of a spin above 1/2."""

import pysym

SUBJECTS = {
    "spin 1": lambda: pysym.dicke(3, {2: 0.6, 5: 0.8j}, spin=1, method="amplified"),
    "spin 3/2": lambda: pysym.dicke(2, 3, spin=1.5, method="amplified"),
    "spin 2, heralded": lambda: pysym.dicke(2, 3, spin=2, method="postselected"),
}
