"""Sums of Dicke states, and the Dicke unitary, by `amplified`."""

import cmath
import math

import pysym

_UNEVEN = {0: 0.5, 1: -0.1, 4: 0.5j, 6: 0.7}


def _coins(n, phase):
    return {k: math.sqrt(math.comb(n, k) * 0.3**k * 0.7 ** (n - k)) * cmath.exp(1j * phase(k)) for k in range(n + 1)}


def _amplified(n, weights, **settings):
    return lambda: pysym.dicke(n, weights, method="amplified", **settings)


SUBJECTS = {
    "a sum": _amplified(6, _UNEVEN),
    "a sum, coins by phasing": _amplified(6, _UNEVEN, optimize="toffoli"),
    "a sum of two values": lambda: pysym.symmetrize({(1, 1, 1, 2): 0.6, (1, 2, 2, 2): 0.8j}, method="amplified"),
    "a sum, with a weight dropped": _amplified(6, _UNEVEN, min_fidelity=0.98),
    "one weight of a sum": _amplified(5, {2: math.sqrt(0.995), 4: math.sqrt(0.005)}, min_fidelity=0.99),
    "a coherent state": _amplified(4, _coins(4, lambda k: 0.9 * k)),
    "a twisted state": _amplified(6, _coins(6, lambda k: 0.4 * k**2), optimize="toffoli"),
    "a state twisted by a table": _amplified(5, _coins(5, lambda k: 0.4 * k**3)),
    "the Dicke unitary": lambda: pysym.dicke_unitary(6, 5, method="amplified"),
    "the Dicke unitary, few T gates": lambda: pysym.dicke_unitary(6, 4, method="amplified", optimize="toffoli"),
}
