"""Compiled helpers for tables with very many rows."""

from __future__ import annotations

import numpy as np

from .compiled import compiled


@compiled
def label_rows(rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Number the distinct rows of a uint64 table: each row's label, and each label's first row."""
    count, width = rows.shape
    bits = 4
    while (1 << bits) < 2 * count:
        bits += 1
    mask = (1 << bits) - 1
    slots = np.zeros(1 << bits, np.int32)  # a label plus one
    labels = np.empty(count, np.int32)
    firsts = np.empty(count, np.int32)
    distinct = 0
    for row in range(count):
        mixed = np.uint64(0)
        for word in range(width):
            mixed = (mixed ^ rows[row, word]) * np.uint64(0x9E3779B97F4A7C15)
            mixed ^= mixed >> np.uint64(32)
        slot = np.int64((mixed * np.uint64(0xD6E8FEB86659FD93)) >> np.uint64(64 - bits))
        while True:
            if slots[slot] == 0:
                firsts[distinct] = row
                distinct += 1
                slots[slot] = distinct
                break
            other = firsts[slots[slot] - 1]
            word = 0
            while word < width and rows[row, word] == rows[other, word]:
                word += 1
            if word == width:
                break
            slot = (slot + 1) & mask
        labels[row] = slots[slot] - 1
    return labels, firsts[:distinct].copy()


@compiled
def sum_by_label(labels: np.ndarray, values: np.ndarray, count: int) -> np.ndarray:
    """`np.bincount` for complex values."""
    sums = np.zeros(count, np.complex128)
    for row in range(len(labels)):
        sums[labels[row]] += values[row]
    return sums


@compiled
def odd_permutations(orders: np.ndarray) -> np.ndarray:
    """Whether each row, a permutation of 0 .. n-1, is odd. The rows are overwritten."""
    odd = np.zeros(len(orders), np.bool_)
    for row in range(len(orders)):
        order = orders[row]
        for place in range(len(order)):
            while order[place] != place:
                other = order[place]
                order[place], order[other] = order[other], other
                odd[row] = not odd[row]
    return odd


def label_values(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """`label_rows` for a table of non-negative integers."""
    return label_rows(np.ascontiguousarray(values, dtype=np.int64).view(np.uint64))
