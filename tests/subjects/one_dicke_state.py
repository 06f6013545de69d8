"""One Dicke state from coins."""

import dataclasses

from helpers import trace

import pysym
from pysym._stages.coins import Coins


def phased(method, n, k, group):
    """Coins made by Hamming-weight phasing, which Q# itself takes only at sizes that no exact engine holds."""
    preparation, heralds = pysym.dicke(n, k, method=method, optimize="toffoli"), int(method == "postselected")
    plan = f"new CoinPlan {{ P = {k / n}, Phase = -Std.Math.PI() / 2.0, Group = {group}, Word = [] }}"
    call = f"PostselectCoins({plan}, {k}, q, h[0]);" if heralds else f"AmplifyCoins(FewToffolis(), {plan}, {k}, q);"
    preparation._circuit = dataclasses.replace(trace(call, q=n, h=heralds), data=n, heralds=heralds)
    vars(preparation._plan)["success"] = Coins(n, k, k / n, 0, group).success if heralds else 1.0
    return preparation


SUBJECTS = {
    "postselected": lambda: pysym.dicke(5, 2, method="postselected"),
    "amplified": lambda: pysym.symmetrize([1, 1, 1, 2, 2], method="amplified"),
    "amplified, coins by a word": lambda: pysym.dicke(8, 2, method="amplified", optimize="toffoli"),
    "postselected, coins by a word": lambda: pysym.dicke(7, 2, method="postselected", optimize="toffoli"),
    "amplified, coins by phasing": lambda: phased("amplified", 6, 2, 2),
    "postselected, coins by phasing": lambda: phased("postselected", 7, 3, 2),
}
